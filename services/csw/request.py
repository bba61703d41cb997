"""Reads a CSW request alike whether it came as key-value pairs or as XML."""

from collections.abc import Collection

from lxml import etree

from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.dispatch.params import whole_number
from jeeves.errors import BadFormat, BadParameter, JeevesError, MissingParameter
from jeeves.limits import Limits
from jeeves.search import Query, Search
from jeeves.search.ogc import read_cql, read_filter
from jeeves.xml import NS, Element, append, local_name, parse, text_of

VERSION = "2.0.2"
OUTPUT_FORMATS = ("application/xml", "text/xml")
LANGUAGES = ("FILTER", "CQL_TEXT")


class OperationNotSupported(BadParameter):
    id = "operation-not-supported"


class VersionNegotiationFailed(BadParameter):
    id = "version-negotiation-failed"


class CswRequest:
    """A value is an attribute or a child, in any letter case. An empty one counts as absent."""

    def __init__(self, params: Params) -> None:
        self.params, self.element = params, params.element
        self.is_xml = self.element.tag not in ("request", "params")
        self._attributes = {name.lower(): value.strip() for name, value in self.element.items()}

    @property
    def operation(self) -> str:
        return local_name(self.element) if self.is_xml else self.required("request")

    def text(self, name: str, default: str = "") -> str:
        return self._attributes.get(name.lower()) or self.params.text(name, default)

    def required(self, name: str) -> str:
        if value := self.text(name):
            return value
        raise MissingParameter(name)

    def listed(self, name: str, path: str = "") -> list[str]:
        """A list parted by commas or, in XML, the elements at `path`."""
        if self.is_xml:
            return self.params.texts(path or name)
        return [
            item for value in self.params.texts(name) for item in map(str.strip, value.split(",")) if item
        ]

    def integer(self, name: str, default: int, least: int) -> int:
        return whole_number(name, self.text(name, str(default)), least, 10**18)

    def choice(self, name: str, choices: Collection[str], default: str) -> str:
        return chosen(name, self.text(name, default), choices)

    def check(self, context: Context, versioned: bool = True) -> None:
        """What every operation demands."""
        if not context.settings.flag("csw/enable"):
            raise Disabled
        self.choice("service", ["CSW"], "CSW")
        if versioned:
            self.choice("version", [VERSION], VERSION)
            chosen("outputFormat", self.text("outputFormat", "text/xml").partition(";")[0], OUTPUT_FORMATS)


class Disabled(JeevesError):
    id, status, summary = "service-disabled", 403, "CSW is disabled on this catalogue"


def chosen(name: str, value: str, choices: Collection[str]) -> str:
    for choice in choices:
        if choice.lower() == value.lower():
            return choice
    raise BadParameter(name, value, f"is not {' or '.join(choices)}")


def xml_constraint(constraint: Element, limits: Limits) -> Query | None:
    """The query in a `csw:Constraint`. None if it is empty."""
    parts = list(constraint.iterchildren("*"))
    if len(parts) > 1:
        raise BadParameter("Constraint", reason="takes one Filter or one CqlText")
    if parts and local_name(parts[0]).lower() != "cqltext":
        return read_filter(parts[0], limits)
    return read_cql("".join(constraint.itertext()), limits) if text_of(constraint) else None


def text_constraint(request: CswRequest, limits: Limits) -> Query | None:
    """Without `constraintLanguage`, the first character tells which it is."""
    text = request.text("constraint")
    language = request.text("constraintLanguage", "FILTER" if text.startswith("<") else "CQL_TEXT")
    language = chosen("constraintLanguage", "CQL_TEXT" if language.upper() == "CQL" else language, LANGUAGES)
    if not text or language == "CQL_TEXT":
        return read_cql(text, limits) if text else None
    if text.startswith("<?xml"):
        text = text.partition("?>")[2]
    try:  # a filter in an address may leave its prefixes to the `namespace` parameter
        holder = parse(f'<holder xmlns:ogc="{NS["ogc"]}" xmlns:gml="{NS["gml"]}">{text}</holder>')
    except BadFormat as error:
        raise BadParameter("Constraint", reason=f"is not well-formed XML: {error}") from None
    if holder.find("*") is None:
        raise BadParameter("Constraint", text, "is not an ogc:Filter")
    return xml_constraint(holder, limits)


def search(context: Context, query: Query) -> Search:
    """Whatever the index refuses is the constraint's fault."""
    try:
        return context.catalog.search(query)
    except (BadParameter, BadFormat) as error:
        raise BadParameter("Constraint", reason=f"cannot be answered: {error}") from None


def reply(name: str, *children: object, prefixes: Collection[str] = ()) -> Element:
    """A root in CSW's namespace, which declares the `prefixes` that its values use."""
    namespaces = {prefix: NS[prefix] for prefix in ("csw", *prefixes)}
    return append(etree.Element(f"{{{NS['csw']}}}{name}", nsmap=namespaces), *children)
