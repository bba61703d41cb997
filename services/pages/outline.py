"""Lays out any document as labelled groups and values, for the full view of a record."""

import re
from collections.abc import Iterator
from itertools import groupby

from jeeves.labels import Labels
from jeeves.xml import E, Element, local_name, text_of
from services.pages.prose import paragraphs

_DEEPEST = 30  # below this, a branch is shown as its text
# Attributes that say how a record is written, and nothing of its subject.
_MARKUP = re.compile(
    r"XMLSchema-instance}(?!nil)|xlink}(type|show|actuate)|"
    r"(^|})(codeList|codeListValue|codeSpace|id|isoType|Sync|space|frame|calendarEraName)$"
)


class Outline:
    """Its elements are `group`, and `values` for a run of `value`. What is empty is left out."""

    def __init__(self, labels: Labels, schema: str, language: str) -> None:
        self._labels, self._schema, self._language = labels, schema, language

    def whole(self, root: Element) -> Element:
        own = [self._value(root, root, "")] if list(self._notes(root)) else []
        return E.outline(_runs([*own, *self._children(root, 0)]))

    def entry(self, element: Element, depth: int = 0) -> Element | None:
        """A group or a value. ISO's wrappers, which only name a property's type, are passed through."""
        inner = element
        while len(children := _elements(inner)) == 1 and not _own_text(inner) and _is_type(children[0]):
            inner = children[0]
        if children and not _own_text(inner) and depth < _DEEPEST:
            entries = self._children(inner, depth + 1)
            notes = [*self._notes(element), *(self._notes(inner) if inner is not element else ())]
            label = self._label(element)
            if len(entries) == 1 and not notes and entries[0].get("label") == label:
                return entries[0]
            if entries:
                return E.group(notes, _runs(entries), label=label)
            return self._value(element, inner, "") if notes else None
        value = self._value(element, inner, self._text(inner))
        return value if len(value) else None

    def _children(self, parent: Element, depth: int) -> list[Element]:
        entries = [self.entry(child, depth) for child in _elements(parent)]
        return [entry for entry in entries if entry is not None]

    def _value(self, element: Element, inner: Element, text: str) -> Element:
        notes = [*self._notes(element), *(self._notes(inner) if inner is not element else ())]
        return E.value(paragraphs(text), notes, label=self._label(element))

    def _text(self, element: Element) -> str:
        name, text = local_name(element), "".join(element.itertext())
        code = element.get("codeListValue") or (element.get("value") if name.endswith("Cd") else None)
        if code or name.endswith("Code"):
            return self._labels.code_label(self._schema, name, code or text_of(element), self._language)
        return text

    def _notes(self, element: Element) -> Iterator[Element]:
        """The attributes, such as a unit, a language or a link."""
        coded = local_name(element).endswith("Cd")
        for name, value in element.items():
            if value.strip() and not _MARKUP.search(name) and not (coded and name == "value"):
                yield E.note(value, name=name.rpartition("}")[2])

    def _label(self, element: Element) -> str:
        return self._labels.label_for(self._schema, element, self._language)


def _runs(entries: list[Element]) -> Iterator[Element]:
    for tag, run in groupby(entries, lambda entry: entry.tag):
        members = list(run)
        yield from [E.values(members)] if tag == "value" else members


def _elements(parent: Element) -> list[Element]:
    return list(parent.iterchildren("*"))


def _own_text(element: Element) -> bool:
    return any(text and not text.isspace() for text in (element.text, *(child.tail for child in element)))


def _is_type(element: Element) -> bool:
    name = local_name(element)
    return (name[0].isupper() and (element.tag != name or name.endswith("Cd"))) or name == "para"
