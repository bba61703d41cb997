"""Reads a record's fields from MARC 21, and writes them as MARC 21."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from jeeves import dates
from jeeves.boxes import Box
from jeeves.errors import BadFormat
from jeeves.schemas.fields import Contact, Fields, Link
from jeeves.schemas.languages import long_code
from jeeves.schemas.reading import distinct, first
from jeeves.xml import Element, clean, local_name, text_of

# By position 6 of the leader; the terms are DCMI's.
_TYPES = {"acdt": "text", "efgk": "image", "ij": "sound", "m": "dataset", "p": "collection"}
_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "653", "655")
_SUBDIVISIONS = "vxyz"
_PARTIES = {"100 110 111": "originator", "700 710 711 720": "contributor"}
_SEXAGESIMAL = re.compile(r"(\d{3})(\d\d(?:\.\d+)?)(\d\d(?:\.\d+)?)?")
_LONGEST_FIELD = 2000  # characters: a field may have 9,999 bytes
_LONGEST_RECORD = 90_000  # bytes, of 99,999


@dataclass(frozen=True)
class Marc:
    """Each field is its tag with its subfields. A control field has one, without a code."""

    leader: str
    entries: Sequence[tuple[str, Sequence[tuple[str, str]]]]

    @classmethod
    def from_bytes(cls, data: bytes) -> "Marc":
        """From ISO 2709. Servers mislabel the character set, so what is valid UTF-8 is taken as that."""
        import pymarc

        try:
            record: Any = pymarc.Record(data, to_unicode=False)
            entries = [
                (f.tag, [(code, _decoded(value)) for code, value in f.subfields or [("", f.data or b"")]])
                for f in record.fields
            ]
        except (pymarc.PymarcException, ValueError, IndexError) as error:
            raise BadFormat(f"the MARC record is damaged: {error}") from None
        return cls(str(record.leader), entries)

    @classmethod
    def from_xml(cls, root: Element) -> "Marc | None":
        """None if it is not MARCXML."""
        record = root.find("{*}record") if local_name(root) == "collection" else root
        if record is None or local_name(record) != "record" or record.find("{*}datafield") is None:
            return None
        entries = [(f.get("tag", ""), [("", f.text or "")]) for f in record.iterfind("{*}controlfield")]
        for field in record.iterfind("{*}datafield"):
            subfields = [(s.get("code", ""), text_of(s)) for s in field.iterfind("{*}subfield")]
            entries.append((field.get("tag", ""), subfields))
        return cls(record.findtext("{*}leader") or "", entries)

    def control(self, tag: str) -> str:
        return first(value for own, subfields in self.entries if own == tag for _, value in subfields)

    def fields(self) -> Fields:
        """The identifier is the control number, which is unique only in its own catalogue."""
        fixed, stamp = self.control("008"), self.control("005")[:8]
        years = re.findall(r"(?<!\d)[12]\d{3}(?!\d)", " ".join([*self._texts("260 264", "c"), fixed[7:11]]))
        languages = [fixed[35:38], *self._each("041", "a")]
        return Fields(
            identifier=self.control("001").strip(),
            title=first(self._texts("245", "abfgknps")),
            abstract=" ".join(self._texts("520", "ab", False) or self._texts("500", "a", False)),
            alternate_titles=distinct(self._texts("130 240 246", "ab")),
            keywords=distinct(self._subjects()),
            type=first(name for codes, name in _TYPES.items() if self.leader[6:7] in tuple(codes)),
            resource_languages=distinct(code for code in languages if re.fullmatch("[a-z]{3}", code)),
            resource_ids=distinct(self._identifiers()),
            boxes=distinct(self._boxes()),
            date_stamp=span.start[:10] if len(stamp) == 8 and (span := dates.read(stamp)) else "",
            published=first(years),
            contacts=distinct(self._contacts()),
            formats=distinct(self._each("856", "q")),
            links=distinct(Link(url) for url in self._each("856", "u")),
            rights=distinct(self._texts("506 540", "a", False)),
            relations=distinct(self._texts("440 490 773 830", "at")),
        )

    def _subfields(self, tags: Sequence[str]) -> Iterator[list[tuple[str, str]]]:
        for tag, subfields in self.entries:
            if tag in tags:
                yield [(code, text) for code, value in subfields if code and (text := _tidy(value))]

    def _texts(self, tags: str, codes: str, trimmed: bool = True) -> list[str]:
        """A text for each field."""
        texts = (" ".join(v for code, v in found if code in codes) for found in self._subfields(tags.split()))
        return [_trimmed(text) if trimmed else text for text in texts if text]

    def _each(self, tags: str, code: str) -> list[str]:
        return [value for found in self._subfields(tags.split()) for own, value in found if own == code]

    def _subjects(self) -> Iterator[str]:
        for found in self._subfields(_SUBJECTS):
            heading = _trimmed(" ".join(value for code, value in found if code in "abcdqt"))
            yield from (heading, *(_trimmed(value) for code, value in found if code in _SUBDIVISIONS))

    def _identifiers(self) -> Iterator[str]:
        yield from (f"urn:isbn:{value.split()[0]}" for value in self._each("020", "a"))
        yield from (f"urn:issn:{value.split()[0]}" for value in self._each("022", "a"))
        yield from self._each("024", "a")

    def _contacts(self) -> Iterator[Contact]:
        for tags, role in _PARTIES.items():
            yield from (Contact(name, role=role) for name in self._texts(tags, "abcdq"))
        yield from (Contact("", _trimmed(name), "publisher") for name in self._each("260 264", "b"))

    def _boxes(self) -> Iterator[Box]:
        for found in map(dict, self._subfields(["034"])):
            try:
                yield Box.read(*(_degrees(found[code]) for code in "dgef"))
            except (KeyError, ValueError):
                continue


def to_marc(fields: Fields, *, identifier: str, modified: str, brief: bool = False) -> bytes:
    """ISO 2709 in UTF-8. What does not fit in a record is left out, from the end."""
    import pymarc

    record, room = pymarc.Record(leader="00000nmm a22000003  4500", force_utf8=True), _LONGEST_RECORD
    year = span.start[:4] if (span := dates.read(fields.published or fields.created)) else "uuuu"
    stamp = re.sub(r"\D", "", modified).ljust(14, "0")
    language = long_code(first(fields.resource_languages or fields.languages))
    fixed = f"{stamp[2:8]}s{year}    xx {'|' * 17}{language if len(language) == 3 else 'und'} d"
    for tag, data in (("001", identifier), ("005", f"{stamp}.0"), ("008", fixed)):
        record.add_field(pymarc.Field(tag, data=clean(data)[:_LONGEST_FIELD]))
    for tag, marks, values in _written(fields, brief):
        subfields = [pymarc.Subfield(code, clean(v)[:_LONGEST_FIELD]) for code, v in values.items() if v]
        room -= sum(len(subfield.value.encode()) + 16 for subfield in subfields)
        if subfields and room > 0:
            record.add_ordered_field(pymarc.Field(tag, pymarc.Indicators(*marks), subfields))
    return record.as_marc()


def _written(fields: Fields, brief: bool) -> Iterator[tuple[str, str, dict[str, str]]]:
    yield "245", "00", {"a": fields.title}
    if box := fields.box and fields.box.normal():
        sides = (f"{side:+011.6f}" for side in (box.west, box.east, box.north, box.south))
        yield "034", "0 ", {"a": "a", **dict(zip("defg", sides, strict=True))}
    if brief:
        return
    for publishes, name in distinct(
        (p.role == "publisher", p.organisation or p.name) for p in fields.contacts
    ):
        yield ("264", " 1", {"b": name}) if publishes else ("720", "  ", {"a": name})
    yield from (
        ("520", "  ", {"a": part}) for part in textwrap.wrap(fields.abstract[:20_000], _LONGEST_FIELD)
    )
    yield from (("540", "  ", {"a": text}) for text in fields.rights)
    yield from (("856", "  ", {"u": link.url}) for link in fields.links if "://" in link.url)
    yield from (("653", "  ", {"a": keyword}) for keyword in fields.keywords)


def _decoded(value: Any) -> str:
    from pymarc import marc8_to_unicode

    try:
        return marc8_to_unicode(value, True) if b"\x1b" in value else value.decode()
    except UnicodeDecodeError:
        return marc8_to_unicode(value, True)


def _tidy(value: str) -> str:
    return " ".join(unicodedata.normalize("NFC", clean(value)).split())


def _trimmed(text: str) -> str:
    """Without the punctuation that leads to the next part of a catalogue card. An initial keeps its stop."""
    return re.sub(r"(?<=[\w)\]]{3})\.$", "", text.rstrip(" /:;,="))


def _degrees(written: str) -> float:
    """From `W0790000`, `W079.5` or `-079.5`."""
    sign, digits = -1 if written[0] in "WSws-" else 1, written.lstrip("NSEWnsew+-").replace(",", ".")
    if parts := _SEXAGESIMAL.fullmatch(digits):
        return sign * round(int(parts[1]) + float(parts[2]) / 60 + float(parts[3] or 0) / 3600, 6)
    return sign * float(digits)
