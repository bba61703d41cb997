"""The names and help texts of metadata elements and code lists, read from loc/<lang>/schemas/.

A schema's files are `<schema>.xml` and any `<schema>.<part>.xml`. docs/labels.md has their format.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from jeeves.errors import BadFormat, SetupError
from jeeves.resources import Resources
from jeeves.xml import NS, Element, local_name, parse, qname, text_of

_Entry = dict[str, str]  # an entry's attributes, and its text as `help`

_PREFIXES = {uri: prefix for prefix, uri in NS.items()} | {
    NS["gml32"]: "gml",
    "http://www.isotc211.org/2005/gts": "gts",
}
_ISO_TYPE = qname("gco:isoType")
_CLASS_PREFIX = re.compile(r"^(?:[A-Z]{2,3}_)+(?=[A-Z])")
_WORD_BREAK = re.compile(r"[_.-]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")


@dataclass(frozen=True, slots=True)
class Label:
    """What to call an element. `condition` says when it must be there, and is empty if it need not be."""

    label: str
    help: str = ""
    condition: str = ""


@dataclass(frozen=True, slots=True)
class Code:
    """One value of a code list. `also` holds the other ways in which records write it."""

    code: str
    label: str
    help: str = ""
    also: tuple[str, ...] = ()


@dataclass
class _Table:
    """One schema's files in one language, laid over the English ones."""

    borrows: list[str] = field(default_factory=list)
    conditions: dict[str, str] = field(default_factory=dict)
    elements: dict[tuple[str, str], _Entry] = field(default_factory=dict)  # by name and context
    codelists: dict[str, _Entry] = field(default_factory=dict)
    codes: dict[str, dict[str, _Entry]] = field(default_factory=dict)

    def overlay(self, root: Element) -> None:
        self.borrows += root.get("borrows", "").split()
        inherited = {key: value for key, value in root.items() if key == "prefix"}
        for node in root.iterchildren("condition"):
            self.conditions[node.get("name", "")] = text_of(node)
        for node in root.iterchildren("element"):
            for context in node.get("context", "").split() or [""]:
                key = node.get("name", ""), context
                self.elements.setdefault(key, dict(inherited)).update(_entry(node))
        for node in root.iterchildren("codelist"):
            name = node.get("name", "")
            self.codelists.setdefault(name, dict(inherited)).update(node.items())
            for code in node.iterchildren("entry"):
                self.codes.setdefault(name, {}).setdefault(code.get("code", ""), {}).update(_entry(code))


class Labels:
    """Reads a schema's files when they are first asked for. What a language lacks comes from English.

    A name is local (`title`), has a customary prefix (`gmd:title`), or is as lxml spells it.
    """

    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self._tables: dict[tuple[str, str], _Table] = {}

    def has_schema(self, schema: str) -> bool:
        return ("en", schema) in self._files

    def element(self, schema: str, name: str, language: str, context: str = "") -> Label | None:
        """An element's label, if it has one. `context` is the name of its parent."""
        local, parent = _local(name), _local(context)
        for table in self._searched(schema, language):
            general, special = table.elements.get((local, "")), table.elements.get((local, parent))
            if entry := special or general:
                if table is self._table(schema, language) and not _in_namespace(name, general or entry):
                    return None
                words = self._shared(entry, language) | entry
                condition = entry.get("condition", "")
                return Label(
                    words.get("label") or _readable(local),
                    words.get("help", ""),
                    table.conditions.get(condition, condition),
                )
        return None

    def codelist(self, schema: str, name: str, language: str) -> tuple[Code, ...] | None:
        """The values of a code list in the standard's order, if the schema has that list."""
        local = _local(name)
        for table in self._searched(schema, language):
            if entry := table.codelists.get(local):
                if table is self._table(schema, language) and not _in_namespace(name, entry):
                    return None
                other, _, shared = entry.get("same", "").partition("/")
                base, own = self._table(other, language).codes.get(shared, {}), table.codes.get(local, {})
                return tuple(_code(base.get(code, {}) | own.get(code, {})) for code in base | own)
        return None

    def label_for(self, schema: str, element: Element, language: str) -> str:
        """What to call any element of a record. One that has no label gets its name, spelt as words."""
        parent = element.getparent()
        context = "" if parent is None else _standard_name(parent)
        found = self.element(schema, _standard_name(element), language, context)
        return found.label if found else _readable(local_name(element))

    def code_label(self, schema: str, codelist: str, code: str, language: str) -> str:
        """What to call a code, however it is spelt. One that the list lacks comes back as it is."""
        name = _local(codelist)
        # Records often use the codes of a later edition, or give a code as the address of its definition.
        schema = self._table(schema, language).codelists.get(name, {}).get("extendedBy", schema)
        wanted = _plain(code.rpartition("#")[2].strip().removeprefix(f"{name}_"))
        for known in self.codelist(schema, name, language) or ():
            if wanted in map(_plain, (known.code, *known.also)):
                return known.label
        return code

    @cached_property
    def _files(self) -> dict[tuple[str, str], list[str]]:
        """The names of the files, by language and schema."""
        files: dict[tuple[str, str], list[str]] = {}
        for name in self._resources.names("loc/*/schemas/*.xml"):
            _, language, _, file = name.split("/")
            files.setdefault((language, file.partition(".")[0]), []).append(name)
        return files

    def _table(self, schema: str, language: str) -> _Table:
        if not self.has_schema(schema):
            return _Table()
        if (language, schema) not in self._files:
            language = "en"
        if (language, schema) not in self._tables:
            table = _Table()
            for code in dict.fromkeys(("en", language)):
                for root in self._roots(self._files[code, schema]):
                    table.overlay(root)
            self._tables[language, schema] = table
        return self._tables[language, schema]

    def _roots(self, names: list[str]) -> Iterator[Element]:
        """The files in the order of overlay: every shipped part before any of the site's."""
        for folder in reversed(self._resources.folders):
            for path in (folder / name for name in names):
                if path.is_file():
                    try:
                        yield parse(path.read_bytes(), str(path))
                    except BadFormat as error:
                        raise SetupError(error.message) from None

    def _searched(self, schema: str, language: str) -> Iterator[_Table]:
        table = self._table(schema, language)
        yield table
        yield from (self._table(other, language) for other in table.borrows)

    def _shared(self, entry: _Entry, language: str) -> _Entry:
        """The entry that `same="schema/name"` or `same="schema/parent/name"` points at."""
        schema, _, path = entry.get("same", "").partition("/")
        context, _, name = path.rpartition("/")
        return self._table(schema, language).elements.get((name, context), {})


def _entry(node: Element) -> _Entry:
    text = text_of(node)
    return dict(node.items()) | ({"help": text} if text else {})


def _code(entry: _Entry) -> Code:
    code, also = entry.get("code", ""), entry.get("also", "").split()
    return Code(code, entry.get("label") or code, entry.get("help", ""), tuple(also))


def _plain(code: str) -> str:
    return code.lower().replace("-", "").replace(" ", "")


def _local(name: str) -> str:
    return name.rpartition("}")[2].rpartition(":")[2]


def _in_namespace(name: str, entry: _Entry) -> bool:
    """A local name fits any entry, and any name fits an entry that lists no prefixes."""
    if name == _local(name) or "prefix" not in entry:
        return True
    prefix = _PREFIXES.get(name[1:].rpartition("}")[0]) if name.startswith("{") else name.partition(":")[0]
    return prefix in entry["prefix"].split()


def _standard_name(element: Element) -> str:
    """The local name, or that of the ISO class that a national profile's element stands in for."""
    return _local(element.get(_ISO_TYPE) or local_name(element))


def _readable(name: str) -> str:
    """`MD_dataSetURI` as `Data set URI`."""
    words = _WORD_BREAK.sub(" ", _CLASS_PREFIX.sub("", name)).split()
    text = " ".join(word if word.isupper() else word.lower() for word in words)
    return text[:1].upper() + text[1:] or name
