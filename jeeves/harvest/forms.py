"""Reads a client's `node` element into the settings tree. Every part is checked before any is stored."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from jeeves.catalog import Holdings
from jeeves.catalog.prepare import NO_STYLESHEET
from jeeves.errors import BadParameter
from jeeves.harvest.harvester import Harvester
from jeeves.harvest.node import COMMON, Node, Option
from jeeves.store import MASK, Branch, declared
from jeeves.viewer import Operation
from jeeves.xml import Element, local_name

_POLICIES = {"all": ("copy", "copyToIntranet"), "": ("copy", "createAndCopy")}
_USE = Option("site/useAccount", "false", declared.flag, spellings=("site/account/use",))
_USERNAME = Option("site/useAccount/username", spellings=("site/account/username",))


@dataclass(frozen=True)
class NodeChanges:
    values: dict[str, str] = field(default_factory=dict)  # by path
    branches: dict[str, list[Branch]] = field(default_factory=dict)  # to replace the children of each name


def options_of(kind: type[Harvester]) -> dict[str, Option]:
    """Every single value that a node of a type has, by path. A type may redefine a common one."""
    return {option.path: option for option in (*COMMON, _USE, _USERNAME, *kind.options)}


def read_node(site: Holdings, kind: type[Harvester], request: Element, old: Node | None) -> NodeChanges:
    """What a request sets. For a new node, that includes every default."""
    changes = NodeChanges(_values(request, list(options_of(kind).values()), fresh=old is None))
    password = next((element.text or "" for element in _at(request, "site/account/password")), "").strip()
    if old is None or password not in ("", MASK):
        changes.values["site/useAccount/password"] = site.secrets.hide("" if password == MASK else password)
    if (stylesheet := changes.values.get("content/importxslt", "")) not in NO_STYLESHEET:
        site.preparer.stylesheet(stylesheet)
    if (icon := changes.values.get("site/icon")) and icon not in site.sources.icons():
        changes.values["site/icon"] = site.sources.icons()[0]  # clients name the icons of other products
    readers: dict[str, tuple[str, Callable[[Element], Iterator[Branch]]]] = {
        "privileges": ("privileges", lambda part: _privileges(site, part)),
        "categories": ("categories", lambda part: _categories(site, part)),
    }
    if kind.search_options:
        readers["searches"] = "search", lambda part: _searches(kind.search_options, part)
    if kind.takes_policies:
        readers["groupsCopyPolicy"] = "groupCopyPolicy", _policies
    for name, (stored_as, read) in readers.items():
        for part in _at(request, name)[:1]:
            changes.branches[stored_as] = list(read(part))
    return changes


def _at(parent: Element, path: str) -> list[Element]:
    """Names match in any letter case."""
    found = [parent]
    for name in path.lower().split("/"):
        found = [child for element in found for child in element if local_name(child).lower() == name]
    return found


def _values(request: Element, options: Sequence[Option], fresh: bool) -> dict[str, str]:
    values = {}
    for option in options:
        given = [
            (e.text or "").strip() for path in (*option.spellings, option.path) for e in _at(request, path)
        ]
        if texts := [text for text in given if text]:
            try:
                checked = [option.check(text) for text in texts]
            except ValueError as error:
                raise BadParameter(option.path.rpartition("/")[2], texts[0], str(error)) from None
            # A client that sends back what it read has changed only one of two spellings.
            values[option.path] = checked[-1]
        elif fresh or (given and option.clearable):
            values[option.path] = option.default
    return values


def _id(element: Element) -> int:
    text = element.get("id", "").strip()
    if not (text.removeprefix("-").isdecimal() and text.isascii() and len(text) < 10):
        raise BadParameter("id", text, f"of a {local_name(element)} is not a whole number")
    return int(text)


def _privileges(site: Holdings, part: Element) -> Iterator[Branch]:
    known = {group.id for group in site.groups.all()}
    groups: dict[int, set[int]] = {}
    for group in _at(part, "group"):
        for element in _at(group, "operation"):
            operation = Operation.read(element.get("name", ""))
            if operation is None or operation is Operation.EDITING:
                raise BadParameter("operation", element.get("name", ""), "is not view, dynamic or featured")
            groups.setdefault(_id(group), set()).add(operation.value)
    kept = (
        Branch("group", str(group), tuple(Branch("operation", str(number)) for number in sorted(operations)))
        for group, operations in groups.items()
        if group in known
    )
    yield Branch("privileges", children=tuple(kept))


def _categories(site: Holdings, part: Element) -> Iterator[Branch]:
    known = {category.id for category in site.categories.all()}
    chosen = dict.fromkeys(_id(element) for element in _at(part, "category"))
    yield Branch("categories", children=tuple(Branch("category", str(id)) for id in chosen if id in known))


def _searches(options: Sequence[Option], part: Element) -> Iterator[Branch]:
    for search in _at(part, "search"):
        yield Branch(
            "search", children=tuple(Branch(*item) for item in _values(search, options, True).items())
        )


def _policies(part: Element) -> Iterator[Branch]:
    for group in _at(part, "group"):
        name, policy = group.get("name", "").strip(), group.get("policy", "").strip()
        allowed = _POLICIES.get(name, _POLICIES[""])
        if not name:
            raise BadParameter("name", reason="of a group in groupsCopyPolicy must not be empty")
        if policy not in allowed:
            raise BadParameter(
                "policy", policy, f"is not {' or '.join(allowed)}, which the group {name} takes"
            )
        yield Branch("groupCopyPolicy", name, (Branch("policy", policy),))
