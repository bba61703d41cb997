"""The catalogue's word list, which turns a wildcard, a misspelling or a stem into words of the index.

It holds the words of hidden records too, so nothing taken from it may be shown unchecked.
"""

import re
import threading
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from math import ceil

from jeeves.search.entry import STEMMED
from jeeves.search.patterns import Pattern
from jeeves.store import Store
from jeeves.words import fold

MOST_EDITS = 3
_SHORTEST_STEM = 3


@dataclass(frozen=True)
class WordList:
    """Words as lines of a few long strings, which are small to keep and quick to search."""

    last_id: int = 0
    alphabetic: dict[int, str] = field(default_factory=dict)  # by length
    others: str = "\n"

    def matching(self, pattern: Pattern) -> list[str]:
        literal = pattern.longest_literal
        lists = [text for length, text in self.alphabetic.items() if length >= len(literal)]
        found = [word for text in (*lists, self.others) for word in _holding(text, literal)]
        return found if pattern.segments == ("", literal, "") else list(filter(pattern.whole().match, found))

    def near(self, word: str, edits: int) -> dict[str, int]:
        """Other alphabetic words at most so many edits away, with their distance."""
        from whoosh.support.levenshtein import levenshtein

        # Cut in one more piece than there are edits, the word keeps a piece whole.
        cuts = [len(word) * part // (edits + 1) for part in range(edits + 2)]
        pieces = {word[cuts[part] : cuts[part + 1]] for part in range(edits + 1)}
        letters = set(word)
        candidates = {
            other
            for length in range(len(word) - edits, len(word) + edits + 1)
            for piece in pieces
            for other in _holding(self.alphabetic.get(length, "\n"), piece)
            if len(letters.symmetric_difference(other)) <= 2 * edits
        }
        distances = {other: levenshtein(word, other, edits) for other in candidates - {word}}
        return {other: distance for other, distance in distances.items() if distance <= edits}

    def similar(self, word: str, similarity: float) -> list[str]:
        """Words for which 1 - edits / the shorter length is above `similarity`."""

        def allowed(length: int) -> int:
            return min(MOST_EDITS, ceil(round((1 - similarity) * length, 6)) - 1)

        if not word.isalpha() or allowed(len(word)) < 1:
            return []
        near = self.near(word, allowed(len(word)))
        return [other for other, edits in near.items() if edits <= allowed(min(len(word), len(other)))]

    def forms(self, word: str) -> dict[str, int]:
        """Other words with the same stem, each with the bits of the languages in which that is so."""
        found: dict[str, int] = defaultdict(int)
        if not word.isalpha():
            return found
        for bit, language in enumerate(STEMMED):
            root = stem(language, word)
            if len(root) >= _SHORTEST_STEM:
                # A stem may differ from its words in its last letter: city and cities, boom and bomen.
                start = "\n" + root[: max(2 if language == "nl" else _SHORTEST_STEM, len(root) - 1)]
                for length in range(len(root), len(root) + 9):
                    for other in _holding(self.alphabetic.get(length, "\n"), start):
                        if other != word and stem(language, other) == root:
                            found[other] |= 1 << bit
        return found


class Lexicon:
    """Keeps up with the `word` table, reading only the rows that are new."""

    def __init__(self, store: Store) -> None:
        self._store, self._known, self._lock = store, WordList(), threading.Lock()

    def current(self) -> WordList:
        if self._store.writing:  # its words may yet be rolled back
            return self._extended(self._known)
        with self._lock:
            self._known = self._extended(self._known)
            return self._known

    def _extended(self, known: WordList) -> WordList:
        query = "SELECT id, text FROM word WHERE id > ? ORDER BY id LIMIT 10000"
        while rows := self._store.sql(query, (known.last_id,)).fetchall():
            groups: dict[int, list[str]] = defaultdict(list)
            for _, word in rows:
                groups[len(word) if word.isalpha() else 0].append(word + "\n")
            others, alphabetic = known.others + "".join(groups.pop(0, ())), dict(known.alphabetic)
            for length, lines in groups.items():
                alphabetic[length] = alphabetic.get(length, "\n") + "".join(lines)
            known = WordList(rows[-1][0], alphabetic, others)
        return known


@lru_cache(maxsize=20_000)
def stem(language: str, word: str) -> str:
    """Of a folded word. The French and Spanish rules look for accents, which folding has taken away."""
    try:
        if language == "es":
            return fold(_stemmer(language)(re.sub("cion$", "ción", word))).removesuffix("s")  # ríos, vías
        root = _stemmer(language)(word)
        return root.rstrip("e") if language == "fr" else root
    except IndexError:  # on a few very short words
        return word


@cache
def _stemmer(language: str) -> Callable[[str], str]:
    from whoosh.lang import stemmer_for_language

    return stemmer_for_language(language)


def _holding(lines: str, piece: str) -> Iterator[str]:
    """The lines that hold a piece, which may begin with a line break."""
    if not piece:
        yield from lines.split()
        return
    position = lines.find(piece)
    while position >= 0:
        start, end = lines.rfind("\n", 0, position + 1) + 1, lines.find("\n", position + 1)
        yield lines[start:end]
        position = lines.find(piece, end)
