"""A document's main fields as a form holds them, and the way back into the document."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from enum import StrEnum
from hashlib import sha256
from math import inf
from typing import Any

from jeeves import dates, words
from jeeves.boxes import Box, read_side
from jeeves.schemas import Contact, Link, Period, Schema
from jeeves.schemas.reading import collapsed
from jeeves.schemas.writing import PROSE, decimal, xsd_date
from jeeves.xml import Element

# Every field is rows of text, without blank rows. A title is one row of one cell.
Row = tuple[str, ...]
Rows = tuple[Row, ...]
Values = dict[str, Rows]
Origins = Mapping[
    tuple[str, Row], str
]  # by field and typed row, the `mark` of the row that it was typed over

_DATES = ("created", "published", "revised")
_SINGLE = ("title", "parent", *PROSE, *_DATES)
_TABLES: dict[str, tuple[Any, Row]] = {
    "boxes": (Box.read, ("west", "south", "east", "north")),
    "periods": (Period, ("begin", "end")),
    "contacts": (Contact, ("organisation", "name", "email", "role")),
    "links": (Link, ("url", "name", "protocol", "description")),
}
FIELDS = (*_SINGLE, "keywords", "topics", "formats", "rights", *_TABLES)
_SAME_KEYWORD, _MOST_COMPARED = 0.85, 10_000
_NO_PLACE = {("dublin-core", "email")}


def parts(schema: str, field: str) -> Row:
    """The names of a row's cells."""
    names = _TABLES[field][1] if field in _TABLES else ("text",)
    return tuple(name for name in names if (schema, name) not in _NO_PLACE)


def mark(row: Row) -> str:
    """Names a row, so that a correction keeps the details of its element that the form does not show."""
    return sha256(repr(row).encode()).hexdigest()[:12]


def tidied(field: str, rows: Iterator[Row] | Rows) -> Rows:
    """Without the differences that a browser makes, or that mean nothing."""
    tidy = _paragraphs if field in PROSE else collapsed
    kept = dict.fromkeys(row for cells in rows if any(row := tuple(map(tidy, cells))))
    return tuple(sorted(kept) if field == "topics" else kept)


class Written(StrEnum):
    WHOLE = "saved"
    FITTED = "fitted"  # the standard could not hold a value as it was typed
    TRIMMED = "trimmed"  # details that the form does not show went with a value


class Form:
    """`values` has the fields that the document's standard lets a form edit."""

    def __init__(self, schema: Schema, root: Element) -> None:
        self.schema, self.root = schema, root
        self._fields = schema.extract(root)
        self.values: Values = {f: tidied(f, self._rows(f)) for f in FIELDS if f in schema.editable}

    def changes(self, typed: Mapping[str, Rows]) -> Values:
        return {field: rows for field, rows in typed.items() if rows != self.values.get(field)}

    def problems(self, changes: Mapping[str, Rows]) -> dict[tuple[str, Row, str], str]:
        """What is wrong, by field, row and part. A row that the document already has is let be."""
        found: dict[tuple[str, Row, str], str] = {}
        if changes.get("title") == ():
            found["title", ("",), "text"] = "empty"
        for field, rows in changes.items():
            for row in set(rows) - set(self.values.get(field, ())):
                cells = dict(zip(parts(self.schema.name, field), row, strict=False))
                found |= {(field, row, part): fault for part, fault in _faults(field, cells)}
        return found

    def write(self, changes: Mapping[str, Rows], origins: Origins) -> Written:
        """Into `root`."""
        unshown = self._words() - _words_in(
            cell for field in changes for row in self.values[field] for cell in row
        )
        self.schema.edit(self.root, {f: self._value(f, rows, origins) for f, rows in changes.items()})
        if not unshown <= self._words():
            return Written.TRIMMED
        held = Form(self.schema, self.root)
        whole = all(held._gist(f, held.values[f]) == self._gist(f, rows) for f, rows in changes.items())
        return Written.WHOLE if whole else Written.FITTED

    def _words(self) -> set[str]:
        return _words_in(self.schema.text(self.root))

    def _rows(self, field: str) -> Iterator[Row]:
        value = getattr(self._fields, field)
        if field in _SINGLE:
            yield (self._as_written(value) if field in PROSE else value,)
        elif field in _TABLES:
            write = decimal if field == "boxes" else str
            yield from (tuple(write(getattr(v, p)) for p in parts(self.schema.name, field)) for v in value)
        else:
            yield from ((text,) for text in value)

    def _as_written(self, text: str) -> str:
        """With the line breaks or the paragraphs that it has in the document."""
        for node in self.root.iter("*") if text else ():
            if len(node.text or "") >= len(text) and collapsed(node.text) == text:
                return str(node.text)
        for node in self.root.iter("{*}abstract") if text else ():
            paragraphs = [collapsed("".join(child.itertext())) for child in node.iterchildren("*")]
            if collapsed(" ".join(paragraphs)) == text:
                return "\n\n".join(paragraphs)
        return text

    def _value(self, field: str, rows: Rows, origins: Origins) -> object:
        if field in PROSE and rows:  # so that text which has only lost its line breaks counts as changed
            return f"{rows[0][0]}\n"
        if field in _SINGLE:
            return rows[0][0] if rows else ""
        present = {mark(row): self._item(field, row) for row in self.values[field]}
        corrected = {self._item(field, row): present.get(origins.get((field, row), "")) for row in rows}
        if field == "keywords":  # typed as lines, which carry no mark
            corrected |= _respelt([row[0] for row in self.values[field]], [row[0] for row in rows])
        return (
            corrected if any(old not in (None, new) for new, old in corrected.items()) else tuple(corrected)
        )

    def _item(self, field: str, row: Row) -> object:
        if field not in _TABLES:
            return collapsed(row[0])
        return _TABLES[field][0](**dict(zip(parts(self.schema.name, field), row, strict=True)))

    def _gist(self, field: str, rows: Rows) -> set[object]:
        if field in (*_DATES, "periods"):  # each standard has its own spelling
            return {tuple(map(xsd_date, row)) for row in rows}
        return {self._item(field, row) for row in rows}


def _respelt(old: list[str], new: list[str]) -> dict[object, object]:
    """Each new keyword that is a slight change to one that has gone, with that one."""
    gone = {words.fold(text): text for text in sorted(set(old) - set(new))}
    added = sorted(set(new) - set(old))
    found: dict[object, object] = {}
    for text in added if len(added) * len(gone) <= _MOST_COMPARED else ():
        for near in get_close_matches(words.fold(text), gone, 1, _SAME_KEYWORD):
            found[text] = gone.pop(near)
    return found


def _words_in(texts: Iterable[str]) -> set[str]:
    """Numbers are left out, since the form spells them in its own way."""
    return {word for word in words.split(words.fold(" ".join(texts))) if word.isalpha()}


def _faults(field: str, cells: dict[str, str]) -> Iterator[tuple[str, str]]:
    if field in (*_DATES, "periods"):
        spans = {part: dates.read(text) for part, text in cells.items() if text}
        yield from ((part, "date") for part, span in spans.items() if span is None)
        if (begin := spans.get("begin")) and (end := spans.get("end")) and end.last < begin.first:
            yield "end", "order"
    elif field == "boxes":
        degrees = {}
        for side, text in cells.items():
            try:
                degrees[side] = read_side(side, text)
            except ValueError:
                yield side, "longitude" if side in ("west", "east") else "latitude"
        if degrees.get("south", -inf) > degrees.get("north", inf):
            yield "north", "upsideDown"
    elif field == "links" and not cells["url"]:
        yield "url", "empty"
    elif field == "contacts" and not (cells["organisation"] or cells["name"] or cells.get("email")):
        yield "organisation", "nameless"


def _paragraphs(text: str) -> str:
    return "\n".join(line.strip() for line in text.strip().splitlines())
