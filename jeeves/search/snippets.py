"""Picks the passage of a text that best shows why it was found, and marks the words that matched."""

import re
import unicodedata
from collections.abc import Iterator, Set

from jeeves import words

ELLIPSIS = "…"
_RUN = re.compile(r"[^\x00-/:-@\[-`{-\x7f]+")
_READ = 30_000  # characters of a long text in which to look for a passage
_LONGEST_CUT = 25  # how far an edge moves to fall between words


def snippet(text: str, matched: Set[str], length: int | None = 240) -> list[tuple[str, bool]]:
    """Pieces of `text` in order, each with whether it is one of the folded words in `matched`.

    At most `length` characters are kept, with `…` where text was cut. With no length, all are.
    """
    read = text if length is None else text[:_READ]
    spans = _matches(read, matched) if matched else []
    start, end = (0, len(text)) if length is None or len(text) <= length else _passage(text, spans, length)
    pieces: list[tuple[str, bool]] = [(ELLIPSIS, False)] * (start > 0)
    position = start
    for first, last, _ in spans:
        if first >= position and last <= end:
            pieces += [(text[position:first], False), (text[first:last], True)]
            position = last
    pieces.append((text[position:end] + ELLIPSIS * (end < len(text)), False))
    return _merged(pieces)


def _matches(text: str, matched: Set[str]) -> list[tuple[int, int, str]]:
    if not text.isascii():
        return [span for span in word_spans(text) if span[2] in matched]
    lowered, spans = text.lower(), []  # most texts: go straight to the few words that count
    for word in matched & set(words.split(lowered)):
        start = lowered.find(word)
        while start >= 0:
            end = start + len(word)
            if not (lowered[start - 1 : start].isalnum() or lowered[end : end + 1].isalnum()):
                spans.append((start, end, word))
            start = lowered.find(word, start + 1)
    return sorted(spans)


def word_spans(text: str) -> Iterator[tuple[int, int, str]]:
    """Where each word of the original text begins and ends, and how the index spells it."""
    for run in _RUN.finditer(text):
        if run[0].isascii():
            yield run.start(), run.end(), run[0].lower()
            continue
        for start, end in _cut(text, *run.span()):
            yield from ((start, end, word) for word in words.split(words.fold(text[start:end])))


def _cut(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Splits a run at punctuation outside ASCII, and around each character of an unspaced script."""
    apart = False
    for position in range(start, end):
        folded = words.fold(text[position])
        if not folded or (unicodedata.combining(text[position]) and not words.is_unspaced(folded)):
            continue
        alone = words.is_unspaced(folded) or not _RUN.search(folded)
        if alone or apart:
            yield start, position
            start = position
        apart = alone
    yield start, end


def _passage(text: str, spans: list[tuple[int, int, str]], length: int) -> tuple[int, int]:
    first, last = _densest(text, spans, length) if spans else (0, 0)
    start = 0 if last <= length else max(0, min(first - (length - (last - first)) // 3, len(text) - length))
    start = min(start, first)
    end = start + length
    if start and (space := text.find(" ", start - 1, min(first, start + _LONGEST_CUT))) >= 0:
        start = space + 1
    if end < len(text) and (space := text.rfind(" ", max(last, start + 1, end - _LONGEST_CUT), end + 1)) >= 0:
        end = space
    return start, end


def _densest(text: str, spans: list[tuple[int, int, str]], length: int) -> tuple[int, int]:
    """From the first to the last match of the passage with the most, and the most different, matches."""
    from whoosh.analysis import Token
    from whoosh.highlight import BasicFragmentScorer, PinpointFragmenter

    tokens = [Token(startchar=start, endchar=end, text=word) for start, end, word in spans]
    fragments = PinpointFragmenter(maxchars=length, surround=length).fragment_matches(text, tokens)
    best = max(fragments, key=BasicFragmentScorer()).matches
    return best[0].startchar, best[-1].endchar


def _merged(pieces: list[tuple[str, bool]]) -> list[tuple[str, bool]]:
    merged: list[tuple[str, bool]] = []
    for piece, marked in pieces:
        if merged and merged[-1][1] == marked:
            merged[-1] = (merged[-1][0] + piece, marked)
        elif piece:
            merged.append((piece, marked))
    return merged
