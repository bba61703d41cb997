"""What a harvest asks of an EML document: whether it is valid, and whether the public may read it."""

from dataclasses import dataclass

from jeeves import xml
from jeeves.catalog import Grants
from jeeves.errors import UnknownSchema, XsdInvalid
from jeeves.schemas import Problem
from jeeves.schemas.standards.eml import Eml
from jeeves.viewer import ALL_GROUP, RESERVED_GROUPS, Operation
from jeeves.xml import Element, local_name, text_of

_EML = Eml()
_RESOURCE = "(dataset | citation | software | protocol)"
_FAULTS_NAMED = 3


@dataclass(frozen=True)
class Accepted:
    root: Element
    warnings: tuple[str, ...]

    @property
    def package_id(self) -> str:
        return self.root.get("packageId", "").strip()


def accept(data: bytes, name: str) -> Accepted:
    """Raises BadFormat, UnknownSchema or XsdInvalid, with `name` and the line."""
    document = xml.read(data, name)
    root, warnings = document.root, document.warnings
    if not _EML.detect(root):
        raise UnknownSchema(
            f"{name}, line {root.sourceline}: the root element is {root.tag}, so this is not EML"
        )
    validation = _EML.validate(root)
    if problems := validation.problems or _gaps(root):
        named = [f"line {problem.line}: {problem.message}" for problem in problems[:_FAULTS_NAMED]]
        more = f" (and {len(problems) - len(named)} more)" if len(problems) > len(named) else ""
        raise XsdInvalid(f"{name}, {'; '.join(named)}{more}")
    if not validation.checked:
        warnings += ("not validated: no XSD is installed for this version of EML",)
    return Accepted(root, warnings)


def grants_for(root: Element, of_node: Grants) -> Grants:
    """The node's privileges, widened or narrowed by what the document's access rules say of the public."""
    own = root.xpath(f"access | {_RESOURCE}/access")
    if any(_names_public(access, "deny") for access in (*own, *_over_inline_data(root))):
        return {group: held for group, held in of_node.items() if group not in RESERVED_GROUPS}
    if any(_names_public(access, "allow") for access in own):
        return {**of_node, ALL_GROUP: of_node.get(ALL_GROUP, frozenset()) | {Operation.VIEW}}
    return of_node


def _gaps(root: Element) -> tuple[Problem, ...]:
    """Required text that is missing. The XSDs cannot see it where an element may also hold translations."""
    if root.tag == "eml":
        return (Problem(root.sourceline, "the root element has no namespace to name its version of EML"),)
    titles = root.xpath(f"{_RESOURCE}/title")
    empty = [] if any(map(text_of, titles)) else titles[:1]
    if "eml-2.0" not in root.tag:  # which lets any name be empty
        for party in root.xpath(f"{_RESOURCE}/*[self::creator or self::contact]"):
            names = party.xpath("individualName/surName | organizationName | positionName")
            if not any(map(text_of, (*names, *party.iterfind("individualName")))):
                empty += names[:1]
    return tuple(Problem(element.sourceline, f"{local_name(element)} is empty") for element in empty)


def _over_inline_data(root: Element) -> list[Element]:
    """Rules for data that is inside the document, and so is shown with it. EML 2.0 keeps them apart."""
    found = root.xpath(".//distribution[inline]/access")
    ids = set(root.xpath(".//inline/ancestor::*/@id"))
    for extra in root.iterfind("additionalMetadata"):
        if ids.intersection(map(text_of, extra.iterfind("describes"))):
            found += extra.iter("{*}access")
    return found


def _names_public(access: Element, effect: str) -> bool:
    """Whether a rule with this effect is about the public's reading."""
    if target := text_of(access.find("references")):
        access = next(iter(access.xpath("//*[local-name() = 'access'][@id = $id]", id=target)), access)

    def values(rule: Element, name: str) -> set[str]:
        return {text_of(element).lower() for element in rule.iterfind(f"{{*}}{name}")}

    return any(
        "public" in values(rule, "principal") and values(rule, "permission") & {"read", "all"}
        for rule in access.iterfind(f"{{*}}{effect}")
    )
