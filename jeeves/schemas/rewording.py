"""Carries a change in plain text into the marked-up element that the text came from, word by word."""

import re
from collections import Counter
from collections.abc import Iterable
from difflib import SequenceMatcher

from jeeves.xml import Element, clean

# Where a piece of text lies: an element with "text" or "tail". None stands for the gap around a block.
Place = tuple[Element, str] | None

_WORD = re.compile(r"\S+")
_MOST_COMPARED = 2000  # words, beyond which the commonest are passed over to keep comparing quick


def text_at(place: Place) -> str:
    return " " if place is None else getattr(*place) or ""


def likeness(old: str, new: str) -> float:
    """The share of the new text's words that the old one has."""
    words = Counter(new.split())
    return (words & Counter(old.split())).total() / max(words.total(), 1)


def reword(places: Iterable[Place], text: str) -> None:
    """Make the places read as `text`. Words that stay keep their place, and new ones join their neighbours."""
    places = list(places)
    old = "".join(map(text_at, places))
    owners = [number for number, place in enumerate(places) for _ in text_at(place)]
    spans, new = [word.span() for word in _WORD.finditer(old)], clean(text).split()
    characters = list(old)
    matcher = SequenceMatcher(None, old.split(), new, autojunk=len(new) > _MOST_COMPARED)
    for change, first, last, begin, end in matcher.get_opcodes():
        words = " ".join(new[begin:end])
        if change == "insert" and first:
            characters[spans[first - 1][1] - 1] += f" {words}"
        elif change == "insert":
            characters[spans[0][0]] = f"{words} {characters[spans[0][0]]}"
        elif change != "equal":
            start, stop = spans[first][0], spans[last - 1][1]
            characters[start:stop] = [words] + [""] * (stop - start - 1)
    pieces: list[list[str]] = [[] for _ in places]
    for owner, piece in zip(owners, characters, strict=True):
        pieces[owner].append(piece)
    for place, piece_list in zip(places, pieces, strict=True):
        if place:
            setattr(*place, "".join(piece_list) or None)
