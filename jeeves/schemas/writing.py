"""Changes a record in place: new elements go in schema order, and the rest stays as it was."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import timedelta
from functools import lru_cache
from typing import Any, ClassVar, TypeVar

from lxml import etree

from jeeves import dates
from jeeves.errors import BadParameter
from jeeves.schemas.fields import Fields
from jeeves.schemas.reading import collapsed, distinct, local
from jeeves.xml import NS, Element, clean

T = TypeVar("T")

_XSD_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d:[0-5]\d(\.\d+)?(Z|[+-](0\d|1[0-3]):[0-5]\d)?")
_DATES = ("created", "revised", "published")
PROSE = ("abstract", "lineage")  # these keep their line breaks
_DAY = timedelta(days=1)


def orders(**names: str) -> dict[str, dict[str, int]]:
    """For each kind of parent, the rank of its children, from their names in schema order."""
    return {kind: {name: rank for rank, name in enumerate(order.split())} for kind, order in names.items()}


@lru_cache(maxsize=1024)
def xsd_date(written: str) -> str:
    """A date in XML Schema's spelling, at the precision that it was written in. Empty if it is no date."""
    span = dates.read(written)
    if span is None:
        return ""
    length = span.last - span.first
    if length < _DAY / 2:
        return written if _XSD_MOMENT.fullmatch(written) else span.start + "Z" * span.zoned
    return span.start[: 10 if length < _DAY else 7 if length < 31 * _DAY else 4]


def decimal(degrees: float) -> str:
    """Without an exponent, which `xs:decimal` forbids."""
    text = repr(degrees)
    return f"{degrees:.20f}".rstrip("0").rstrip(".") if "e" in text else text.removesuffix(".0")


def set_text(element: Element, text: str) -> None:
    element[:] = []
    element.text = clean(text) or None


def remove(element: Element) -> None:
    """Take an element out, with its line."""
    parent, before = element.getparent(), element.getprevious()
    if before is None:
        parent.text = _kept(parent.text) + (element.tail or "") or None
    else:
        before.tail = _kept(before.tail) + (element.tail or "") or None
    parent.remove(element)


def has_sibling(element: Element, tag: str) -> bool:
    return any(True for preceding in (False, True) for _ in element.itersiblings(tag, preceding=preceding))


def remove_from_group(element: Element) -> None:
    """A group may not be empty, so it goes with the last of its members."""
    remove(element if has_sibling(element, element.tag) else element.getparent())


def _kept(text: str | None) -> str:
    return text if text and not text.isspace() else ""


@lru_cache(maxsize=1024)
def _kind(tag: object) -> str:
    """A profile's `CHE_MD_Metadata` is of the same kind as `MD_Metadata`."""
    return local(tag).rpartition("_")[2]


class Editor:
    """Writes into one document. A subclass has a method `set_<field>` for each field that it can edit."""

    order: ClassVar[dict[str, dict[str, int]]] = {}

    def __init__(self, root: Element) -> None:
        self.root = root
        self._declared = set(root.nsmap.values())
        self.corrected: dict[
            Any, Any
        ] = {}  # for the field being set: from a new value to the one that it was

    @classmethod
    def fields(cls) -> tuple[str, ...]:
        return tuple(name for name in Fields.__dataclass_fields__ if hasattr(cls, f"set_{name}"))

    def apply(self, changes: Mapping[str, Any], present: Fields, schema: str) -> None:
        """Make every change, or raise BadParameter and make none."""
        for name, value in changes.items():
            if name not in self.fields():
                raise BadParameter(name, reason=f"cannot be edited in a record of {schema}")
            _check(name, value)
        for name, value in changes.items():
            wanted = value.strip() if isinstance(value, str) else distinct(map(_collapsed, value))
            self.corrected = dict(value) if isinstance(value, Mapping) else {}
            if (value if name in PROSE and wanted else _collapsed(wanted)) != getattr(present, name):
                getattr(self, f"set_{name}")(wanted)

    def corrections(self) -> dict[Any, Any]:
        """`corrected` the other way round: from a present value to the one that replaces it."""
        return {old: new for new, old in self.corrected.items() if old}

    def add(self, parent: Element, path: str, text: str = "") -> Element:
        """New elements along a path such as `gmd:title/gco:CharacterString`. Returns the last."""
        head, *rest = path.split("/")
        node = self._child(parent, head)
        if node.getprevious() is not None:
            self._place(parent, node)
        for name in rest:
            node = self._child(node, name)
        if text:
            node.text = clean(text)
        return node

    def find(self, parent: Element, path: str) -> list[Element]:
        found = [parent]
        for name in path.split("/"):
            kind = _kind(name.rpartition(":")[2])
            found = [child for node in found for child in node if _kind(child.tag) == kind]
        return found

    def ensure(self, parent: Element, path: str) -> Element:
        """The first element at the path, made if need be."""
        for name in path.split("/"):
            found = self.find(parent, name)
            parent = found[0] if found else self.add(parent, name)
        return parent

    def put(self, parent: Element, path: str, text: str, required: bool = False) -> None:
        """Set a leaf. Blank text removes it, unless it is required."""
        if text or required:
            set_text(self.ensure(parent, path), text)
        else:
            for node in self.find(parent, path):
                remove(node)

    def match(
        self,
        present: Iterable[tuple[T | None, Element]],
        wanted: Sequence[T],
        add: Callable[[T], Element],
        write: Callable[[Element, T], None],
        *,
        same: Callable[[T, T], bool] | None = None,
        drop: Callable[[Element], None] = remove,
    ) -> None:
        """Make a repeated element hold the wanted values.

        An element whose value stays is not touched. A new value is written over the one that it corrects,
        or that is the `same` thing, or else into a blank element, so that details which `Fields` lacks are kept.
        """
        present, keep = list(present), set(wanted)
        held = {value for value, _ in present}
        spare = [(value, node) for value, node in present if value and value not in keep]
        blank = [node for value, node in present if not value]
        for value in [value for value in wanted if value not in held]:
            for pair in [pair for pair in spare if pair[0] == self.corrected.get(value)]:
                spare.remove(pair)
                write(pair[1], value)
                held.add(value)
        for value in wanted:
            if value in held:
                continue
            if same and (old := next((pair for pair in spare if same(pair[0], value)), None)):
                spare.remove(old)
                write(old[1], value)
            else:
                write(blank.pop(0) if blank else add(value), value)
        for _, node in spare:
            drop(node)

    def namespace(self, prefix: str) -> str:
        return NS[prefix]

    def _child(self, parent: Element, name: str) -> Element:
        prefix, _, name = name.rpartition(":")
        if not prefix:
            return etree.SubElement(parent, name)
        uri = self.namespace(prefix)
        nsmap = None if uri in self._declared else {prefix.removesuffix("32"): uri}
        return etree.SubElement(parent, f"{{{uri}}}{name}", nsmap=nsmap)

    def _place(self, parent: Element, node: Element) -> None:
        """Move the last child back to its rank, and indent it like its neighbours."""
        ranks = self.order.get(_kind(parent.tag), {})
        rank = ranks.get(local(node.tag), len(ranks))
        later = None
        for sibling in node.itersiblings(preceding=True):
            other = ranks.get(local(sibling.tag))
            if other is not None and other <= rank:
                break
            if other is not None:
                later = sibling
        indent = None if _kept(parent.text) else parent.text
        if later is not None:
            later.addprevious(node)
            node.tail = indent
        elif indent and not _kept((before := node.getprevious()).tail):
            node.tail, before.tail = before.tail, indent


def _collapsed(value: Any) -> Any:
    return collapsed(value) if isinstance(value, str) else value


def _check(name: str, value: Any) -> None:
    if isinstance(getattr(Fields, name), str) != isinstance(value, str):
        raise BadParameter(name, reason="must be a list" if isinstance(value, str) else "must be text")
    written = [value] if name in _DATES else []
    if name == "periods":
        written = [end for period in value for end in (period.begin, period.end)]
    for date in written:
        if date.strip() and dates.read(date) is None:
            raise BadParameter(name, date, "is not a date; write it as 2024-01-31")
