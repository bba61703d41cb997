"""Says in a page's language what the server, or a library under it, said in English.

A message is recognised by its text and not by a key. XML clients and the stored reports of harvests have the
English text and nothing else, and libxml2 and the operating system give no more.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import islice
from operator import attrgetter
from typing import NamedTuple

from jeeves.errors import SetupError
from jeeves.xml import E, Element, local_name
from jeeves.xml.stylesheets import xslt_function

KINDS = ("cause", "reason", "term", "place")  # of phrases. A slot of that name holds another phrase.
_SLOT = re.compile(r"\{([a-z]+\d?)\}")
_SHAPES = {
    "word": re.compile(r"\S+"),
    "address": re.compile(r"\S+"),
    "n": re.compile(r"-?\d+", re.ASCII),
    "count": re.compile(r"\d[\d,]{0,24}(\.\d{1,9})?", re.ASCII),
}
# A message quotes what users and other servers wrote, so the search through it has bounds.
_ENDS_TRIED, _STEPS, _DEEPEST, _LONGEST = 4, 10_000, 40, 20_000
_current: ContextVar[Callable[[], "Phrasebook"] | None] = ContextVar("phrasebook", default=None)


class _Phrase:
    """`of` is the English text with its slots. An entry without a wording is shown as that is."""

    def __init__(self, entry: Element) -> None:
        of = entry.get("of", "")
        parts = _SLOT.split(of)
        self.kind, self.texts, self.slots = local_name(entry), parts[::2], parts[1::2]
        self.longest, self.weight = max(self.texts, key=len), sum(map(len, self.texts))
        self.only_joins = not any(character.isalpha() for text in self.texts for character in text)
        self.wording = _SLOT.split((entry.text or "").strip() or of)
        where = f"line {entry.sourceline}"
        if self.kind not in KINDS:
            raise SetupError(f"{where}: <{self.kind}> is not one of {', '.join(KINDS)}")
        if not all(self.texts[1:-1]) or not self.weight:
            raise SetupError(f'{where}: "of" must hold English text, with some between any two slots')
        if strange := set(self.wording[1::2]) - set(self.slots):
            raise SetupError(f'{where}: {{{min(strange)}}} is not among the slots of "{of}"')

    def may_fit(self, text: str) -> bool:
        return self.longest in text and text.startswith(self.texts[0]) and text.endswith(self.texts[-1])

    def fillings(self, text: str, start: int, slot: int = 0) -> Iterator[tuple[str, ...]]:
        """The ways to fill the slots from this one on, which begins at `start`."""
        if not self.slots:
            if start == len(text):
                yield ()
            return
        after, last = self.texts[slot + 1], slot + 1 == len(self.slots)
        shape, end = _SHAPES.get(_kind(self.slots[slot])), start - 1
        for _ in range(1 if last else _ENDS_TRIED):
            end = len(text) - len(after) if last else text.find(after, end + 1)
            if end < start:
                return
            if shape is None or shape.fullmatch(text, start, end):
                rests = [()] if last else self.fillings(text, end + len(after), slot + 1)
                yield from ((text[start:end], *rest) for rest in rests)


class _Reading(NamedTuple):
    phrase: _Phrase
    values: tuple[str, ...]
    inner: dict[str, "_Reading | None"]  # by slot
    weight: int  # how many characters it explains


class _Search:
    """Finds the reading of one message that explains the most of it."""

    def __init__(self, phrases: dict[str, list[_Phrase]]) -> None:
        self._phrases, self._steps = phrases, _STEPS
        self._found: dict[tuple[str, str], _Reading | None] = {}

    def best(self, text: str, kind: str, depth: int = 0) -> _Reading | None:
        if depth > _DEEPEST:
            return None
        if (text, kind) not in self._found:
            readings = self._readings(text, kind, depth)
            self._found[text, kind] = max(readings, key=attrgetter("weight", "phrase.weight"), default=None)
        return self._found[text, kind]

    def _readings(self, text: str, kind: str, depth: int) -> Iterator[_Reading]:
        self._steps -= 10
        for phrase in [phrase for phrase in self._phrases.get(kind, ()) if phrase.may_fit(text)]:
            for values in phrase.fillings(text, len(phrase.texts[0])):
                self._steps -= 1
                if self._steps < 0:
                    return
                inner = {
                    slot: self.best(value, _kind(slot), depth + 1)
                    for slot, value in zip(phrase.slots, values, strict=True)
                    if _kind(slot) in KINDS
                }
                if all(inner.values()) or not phrase.only_joins:
                    weight = phrase.weight + sum(found.weight for found in inner.values() if found)
                    yield _Reading(phrase, values, inner, weight)


class Phrasebook:
    """The phrases of `loc/<language>/messages/`."""

    def __init__(self, entries: Element, language: str) -> None:
        self._language = language
        self._phrases: dict[str, list[_Phrase]] = {kind: [] for kind in KINDS}
        for phrase in map(_Phrase, entries.iterchildren("*")):
            self._phrases[phrase.kind].append(phrase)

    def say(self, message: str, kind: str = "cause") -> Element:
        """A `span`. What no phrase explains is kept, in a `span` that is marked as English."""
        message = message.strip()
        reading = _Search(self._phrases).best(message, kind) if len(message) <= _LONGEST else None
        return E.span(self._worded(message, reading, capital=kind == "cause"))

    def say_each(self, messages: Iterable[str]) -> Element:
        """A reply for a script, with a `text` for each of the first hundred."""
        return E.response(E.text(self.say(message).itertext()) for message in islice(messages, 100))

    def _worded(self, text: str, reading: _Reading | None, capital: bool) -> Iterator[str | Element]:
        if reading is None:
            yield E.span(text, lang="en") if text and self._language != "en" else text
            return
        values = dict(zip(reading.phrase.slots, reading.values, strict=True))
        for position, part in enumerate(reading.phrase.wording):
            if position % 2 == 0:
                yield part[:1].upper() + part[1:] if capital else part
            elif part in reading.inner:
                yield from self._worded(values[part], reading.inner[part], capital)
            else:
                yield self._number(values[part]) if _kind(part) == "count" else values[part]
            capital = capital and not part

    def _number(self, written: str) -> str:
        from babel import UnknownLocaleError  # here, since commands load this module and word nothing
        from babel.numbers import format_decimal

        with suppress(UnknownLocaleError, ValueError, ArithmeticError):
            return format_decimal(written.replace(",", ""), locale=self._language)
        return written


def _kind(slot: str) -> str:
    return slot.rstrip("0123456789")


@contextmanager
def speaking(phrasebook: Callable[[], Phrasebook]) -> Iterator[None]:
    """Stylesheets that run meanwhile have this phrasebook. Most pages need none, so it is asked for late."""
    token = _current.set(phrasebook)
    try:
        yield
    finally:
        _current.reset(token)


@xslt_function
def say(message: str, kind: str = "cause") -> list[Element]:
    phrasebook = _current.get()
    return [phrasebook().say(message, kind) if phrasebook else E.span(message)]
