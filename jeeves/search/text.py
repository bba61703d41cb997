"""Turns words, phrases and patterns in running text into SQL on the word index."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from jeeves import words
from jeeves.errors import LimitExceeded
from jeeves.search.clauses import FALSE, TRUE, joined, listed
from jeeves.search.entry import stored_column
from jeeves.search.lexicon import Lexicon, WordList
from jeeves.search.patterns import ONE, Pattern, found_in_turn
from jeeves.store import Store
from jeeves.store.database import TEXT_COLUMNS, Sql

_TYPED_WORD = re.compile(r"(?:[*?]|[^\x00-/:-@\[-`{-\x7f])+")
_SPACES = re.compile("  +")
_EVERY_RECORD = -1  # in place of the bits of stemmers: even a record in a language that has none
_CHECKED_AT_ONCE = 500
# A wildcard that stands for this many words is looked up once for the whole search.
BROAD = 100
# For this many, reading every record is quicker than looking up every word.
SWEEPING, _MOST_SWEEPS = 8000, 32


def typed_words(text: str) -> Iterator[list[str]]:
    """Each word as a list of one, and each run of an unspaced script as the phrase of its characters."""
    for typed in _TYPED_WORD.findall(words.fold(text)):
        run: list[str] = []
        for word in words.spaced(typed).split():
            if words.is_unspaced(word):
                run.append(word)
                continue
            if run:
                yield run
            if word.strip("*?") or word == typed:
                yield [word]
            run = []
        if run:
            yield run


def is_wild(word: str) -> bool:
    return "*" in word or "?" in word


class TextSql:
    """For one search. `column` is one of the word index's."""

    def __init__(self, store: Store, lexicon: Lexicon) -> None:
        self._store, self._lexicon = store, lexicon
        self._variants: dict[tuple[str, float], dict[int, list[str]]] = {}
        self._broad: dict[tuple[str, str], Sql] = {}
        self._sweeps = 0

    @cached_property
    def _list(self) -> WordList:
        return self._lexicon.current()

    def words(self, column: str, text: str, similarity: float) -> Sql:
        units = list(dict.fromkeys(map(tuple, typed_words(text))))
        parts = (
            self.word(column, u[0], similarity) if len(u) == 1 else self._phrase(column, list(u))
            for u in units
        )
        return joined("AND", parts) if units else FALSE

    def word(self, column: str, word: str, similarity: float = 1.0) -> Sql:
        if not word.strip("*"):
            return TRUE
        if self.is_broad(word):
            if (column, word) not in self._broad:
                self._broad[column, word] = self._with_any(column, self.variants(word, 1)[_EVERY_RECORD])
            return self._broad[column, word]
        queries = []
        for stemmers, found in self.variants(word, similarity).items():
            query, values = self._store.with_words(column, found)
            if stemmers != _EVERY_RECORD:
                query = f"SELECT id FROM record WHERE (stemmers & {stemmers}) > 0 AND id IN ({query})"
            queries.append((query, values))
        return listed(*queries)

    def any_form(self, column: str, word: str, similarity: float) -> Sql:
        """Like `word`, whatever the record's language: quicker, and enough for weighing what is already a hit."""
        query = self._with_any_form(column, word, similarity)
        return listed(query) if query else self.word(column, word)

    def records_with(self, column: str, word: str, similarity: float) -> Sequence[int]:
        """The records that pass `any_form`, hidden ones too."""
        query = self._with_any_form(column, word, similarity)
        return self._store.numbers(*query) if query else self._ids(self.word(column, word))

    def _with_any_form(self, column: str, word: str, similarity: float) -> Sql | None:
        found = [variant for group in self.variants(word, similarity).values() for variant in group]
        return self._store.with_words(column, found) if found and not self.is_broad(word) else None

    def is_broad(self, word: str) -> bool:
        return is_wild(word) and len(self.variants(word, 1).get(_EVERY_RECORD, ())) >= BROAD

    def _with_any(self, column: str, found: list[str]) -> Sql:
        if len(found) < SWEEPING:
            return self._among(self._ids(listed(self._store.with_words(column, found))))
        self._sweeps += 1
        if self._sweeps > _MOST_SWEEPS:
            raise LimitExceeded(f"more than {_MOST_SWEEPS} wildcards each stand for thousands of words")
        wanted = set(found)
        return self._checked(column, TRUE, lambda text: not wanted.isdisjoint(words.split(text)))

    def variants(self, word: str, similarity: float) -> dict[int, list[str]]:
        """The words that stand for one that was typed, by the stemmers of the records in which they do."""
        similarity = 1 if is_wild(word) else similarity
        if (word, similarity) not in self._variants:
            found: dict[str, int] = {}
            if is_wild(word):
                found = dict.fromkeys(self._list.matching(Pattern.glob(word)), _EVERY_RECORD)
            elif len(word) <= words.LONGEST:
                near = []
                if similarity < 1:
                    found, near = dict(self._list.forms(word)), self._list.similar(word, similarity)
                found |= dict.fromkeys([word, *near], _EVERY_RECORD)
            grouped = self._variants[word, similarity] = defaultdict(list)
            for variant, stemmers in found.items():
                grouped[stemmers].append(variant)
        return self._variants[word, similarity]

    def phrase(self, column: str, text: str) -> Sql:
        return self._phrase(column, words.split(words.fold(text)))

    def _phrase(self, column: str, parts: list[str]) -> Sql:
        if not parts or max(map(len, parts)) > words.LONGEST:
            return FALSE
        candidates = listed(self._store.with_phrase(column, parts))
        if self._store.matches_phrases or len(parts) == 1:
            return candidates
        wanted, longest = f" {' '.join(parts)} ", max(parts, key=len)

        def holds(text: str) -> bool:
            lines = (line for line in text.split("\n") if longest in line)
            return any(wanted in f" {' '.join(words.split(line))} " for line in lines)

        return self._checked(column, candidates, holds)

    def inside(self, column: str, pattern: Pattern) -> Sql:
        """The pattern lies somewhere in the text, between the edges of words."""
        if pattern.is_anything:
            return TRUE
        candidates = self._candidates(column, pattern)
        literals = [segment for segment in pattern.segments if segment]
        if len(literals) == 1 and words.split(literals[0]) == literals:
            return candidates  # a part of one word: the word list has settled it
        expressions = pattern.inside()
        if not literals:
            return FALSE
        return self._checked(column, candidates, lambda text: found_in_turn(expressions, _tidied(text)))

    def whole(self, column: str, pattern: Pattern) -> Sql:
        """The pattern covers one whole value."""
        candidates = self._candidates(column, pattern)
        first, *middle = pattern.segments
        if not first and len(middle) == 2 and not middle[1] and words.split(middle[0]) == middle[:1]:
            return candidates
        covers = pattern.whole().search
        return self._checked(column, candidates, lambda text: bool(text and covers(_tidied(text))))

    def _candidates(self, column: str, pattern: Pattern) -> Sql:
        """A further broad word would cost more than the checks that it saves."""
        globs = [glob for place, glob in enumerate(_globs(pattern)) if not (place and self.is_broad(glob))]
        return joined("AND", (self.word(column, glob) for glob in globs))

    def _checked(self, column: str, candidates: Sql, holds: Callable[[str], bool]) -> Sql:
        """The candidates whose stored text passes a test that the index cannot make."""
        store, position = self._store, TEXT_COLUMNS.index(column)
        ids = self._ids(candidates)
        passed = []
        for start in range(0, len(ids), _CHECKED_AT_ONCE):
            test, values = store.among(ids[start : start + _CHECKED_AT_ONCE])
            rows = store.sql(f"SELECT record, text FROM record_text WHERE record {test}", values)
            passed += [record for record, text in rows if holds(stored_column(text, position))]
        return self._among(passed)

    def _ids(self, test: Sql) -> Sequence[int]:
        return self._store.numbers(f"SELECT r.id FROM record r WHERE {test[0]}", test[1])

    def _among(self, ids: Sequence[int]) -> Sql:
        test, values = self._store.among(ids)
        return (f"r.id {test}", values) if ids else FALSE


def _tidied(text: str) -> str:
    """Without the spaces that folding left in place of signs."""
    return _SPACES.sub(" ", text).replace(" \n", "\n").replace("\n ", "\n").strip(" ")


def _globs(pattern: Pattern) -> list[str]:
    """The most telling words that any text which fits the pattern must hold, with `*` where they may go on."""
    flat = ONE.join(pattern.segments).replace("*", " ").replace("?", " ").replace(ONE, "\0")
    found = set()
    for run in _TYPED_WORD.findall(words.spaced(flat).replace("\0", "*")):
        pieces = run.split("*")  # a wildcard may stand for a space, so each piece is a word of its own
        for position, piece in enumerate(pieces):
            if piece:
                found.add("*" * (position > 0) + piece + "*" * (position < len(pieces) - 1))
    return sorted(found, key=lambda glob: (-len(glob.strip("*")), glob))[:4]
