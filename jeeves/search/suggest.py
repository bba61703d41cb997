"""Completes what is being typed, and corrects spelling, from the records that the viewer may see."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest

from jeeves import words
from jeeves.search.entry import term_text
from jeeves.search.fields import TERMS, Field
from jeeves.search.patterns import Pattern, escape_like
from jeeves.search.query import EVERYTHING, Words
from jeeves.search.searcher import Searcher
from jeeves.search.snippets import word_spans
from jeeves.search.sql import conditions
from jeeves.search.syntax import FIELD_NAME, OPERATOR, parse, stop_words
from jeeves.search.text import TextSql
from jeeves.store.packing import unpack
from jeeves.viewer import Viewer

_LONGEST_TYPED = 200
_RECORDS_READ = 40  # for the words that complete the last one
_MOST_CORRECTED, _MOST_CANDIDATES = 8, 30
_NOT_SPELLING = re.compile(rf"{FIELD_NAME}|{OPERATOR.format('AND|OR|NOT')}|\S*[*?]\S*")


def complete(searcher: Searcher, viewer: Viewer, typed: str, limit: int = 10) -> list[str]:
    """Keywords, titles and words in which a word begins as typed, spelt as the records spell them."""
    typed = " ".join("".join(c if c.isprintable() and c != '"' else " " for c in typed[:1000]).split())
    if limit < 1 or len(typed) > _LONGEST_TYPED or not words.split(words.fold(typed)):
        return []
    with searcher.store.snapshot():
        keywords, titles = (_values(searcher, viewer, f, typed, limit) for f in (Field.KEYWORD, Field.TITLE))
        endings = _endings(searcher, viewer, typed)[:limit]
    spelt = {term_text(text): text for text in (*endings, *titles, *keywords)}
    kinds = [list(map(term_text, kind)) for kind in (keywords, endings, titles)]
    in_turn = dict.fromkeys(
        filter(None, chain(*zip_longest(*kinds)))
    )  # so that no kind crowds out the others
    chosen = set(islice(in_turn, limit))
    return [spelt[key] for key in dict.fromkeys(chain(*kinds)) if key in chosen]


def did_you_mean(searcher: Searcher, viewer: Viewer, text: str) -> str | None:
    """The text with each word that no record has put right, if that finds something."""
    if len(text) > _LONGEST_TYPED:
        return None
    masked = _NOT_SPELLING.sub(lambda match: " " * len(match[0]), text)
    spans = [span for span in word_spans(masked) if len(span[2]) > 2 and span[2].isalpha()]
    corrected = text
    with searcher.store.snapshot():
        for start, end, word in reversed(spans[:_MOST_CORRECTED]):
            if word not in stop_words() and (better := _correction(searcher, viewer, word)):
                corrected = corrected[:start] + better + corrected[end:]
        return corrected if corrected != text and searcher.search(parse(corrected), viewer).exists() else None


def _values(searcher: Searcher, viewer: Viewer, field: Field, typed: str, limit: int) -> list[str]:
    """Those that begin as typed come first, then the commonest, then the shortest."""
    store, folded = searcher.store, term_text(typed)
    start = Pattern.like(escape_like(folded) + "%").sql()
    inner = ["%" + start] if words.is_unspaced(folded) else [f"%{mark}{start}" for mark in " -('/"]
    like = "t.folded LIKE ? ESCAPE '!'"
    where, values = conditions(
        store, TextSql(store, searcher.lexicon), searcher.limits, EVERYTHING, viewer, "n"
    )
    rows = store.sql(
        "SELECT min(t.label) FROM term t CROSS JOIN record_term rt CROSS JOIN record r "
        f"WHERE t.field = {TERMS[field][0]} AND {like} AND ({' OR '.join([like] * (1 + len(inner)))}) "
        f"AND rt.term = t.id AND r.id = rt.record AND {where} GROUP BY t.folded "
        f"ORDER BY {like} DESC, count(*) DESC, length(t.folded), t.folded LIMIT ?",
        ["%" + start, start, *inner, *values, start, limit],
    )
    return [row[0] for row in rows]


def _endings(searcher: Searcher, viewer: Viewer, typed: str) -> list[str]:
    """The text with its last word finished, as in records that have the other words too."""
    spans = list(word_spans(typed))
    if not spans or spans[-1][1] < len(typed) or len(begun := spans[-1][2]) < 2:
        return []
    query = Words(Field.ANY, " ".join(word for _, _, word in spans) + "*")
    spellings = _spellings(searcher, searcher.search(query, viewer).page(limit=_RECORDS_READ).ids, begun)
    ranked = sorted(spellings, key=lambda word: (-spellings[word].total(), len(word), word))
    return [typed[: spans[-1][0]] + _usual(spellings[word]) for word in ranked]


def _correction(searcher: Searcher, viewer: Viewer, word: str) -> str | None:
    """The nearest word that a visible record has, and of those the commonest."""
    from whoosh.support.levenshtein import damerau_levenshtein

    if searcher.search(Words(Field.ANY, word), viewer).exists():
        return None
    near = {other: damerau_levenshtein(word, other) for other in searcher.lexicon.current().near(word, 2)}
    for edits in (1, 2) if len(word) > 4 else (1,):
        candidates = sorted(
            (other for other in near if near[other] == edits), key=lambda o: (o[0] != word[0], o)
        )
        found = {o: searcher.search(Words(Field.ANY, o), viewer) for o in candidates[:_MOST_CANDIDATES]}
        best = max(found, key=lambda other: found[other].total, default=None)
        if best and found[best].total:
            spellings = _spellings(searcher, found[best].page(limit=5).ids, best)
            return _usual(spellings[best]) if best in spellings else best
    return None


def _spellings(searcher: Searcher, records: Sequence[int], begun: str) -> dict[str, Counter[str]]:
    """The words of these records that begin so, each with the ways in which it is written."""
    found: dict[str, Counter[str]] = {}
    for text in _prose(searcher, records):
        if begun in words.fold(text):
            for start, end, word in word_spans(text[:5000]):
                if word.startswith(begun):
                    found.setdefault(word, Counter())[text[start:end]] += 1
    return found


def _prose(searcher: Searcher, records: Sequence[int]) -> Iterator[str]:
    test, values = searcher.store.among(list(records))
    for (packed,) in searcher.store.sql(f"SELECT card FROM document WHERE record {test}", values).fetchall():
        card = json.loads(unpack(packed))
        yield from (card.get("title", ""), card.get("abstract", ""), *card.get("keywords", ()))
        yield from (text for _, *texts in card.get("translations", ()) for text in texts)


def _usual(spellings: Counter[str]) -> str:
    """Lower case if any record has it so: a capital may only have begun a sentence."""
    return min(spellings, key=lambda spelling: (not spelling.islower(), -spellings[spelling], spelling))
