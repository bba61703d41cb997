"""info.xml: what a MEF says about a record beside its document."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from jeeves import dates, xml
from jeeves.catalog.record import Access, Kind
from jeeves.errors import BadFormat
from jeeves.viewer import Operation
from jeeves.xml import E, Element, local_name

_VERSION, _LAST_MAJOR = "1.1", 3  # GeoNetwork 4 writes 3.0, with the same elements
_LARGEST = 2**31 - 1
_KINDS = {"true": Kind.TEMPLATE, "y": Kind.TEMPLATE, "1": Kind.TEMPLATE, "s": Kind.SUBTEMPLATE}


class Format(StrEnum):
    SIMPLE = "simple"
    PARTIAL = "partial"
    FULL = "full"

    def carries(self, access: Access) -> bool:
        return self is Format.FULL or (self is Format.PARTIAL and access is Access.PUBLIC)


@dataclass(frozen=True)
class Info:
    """Groups and categories go by name, since ids differ from site to site."""

    uuid: str = ""
    site_id: str = ""
    site_name: str = ""
    created: str | None = None
    changed: str | None = None
    schema: str = ""
    format: Format | None = None
    local_id: int | None = None
    kind: Kind = Kind.RECORD
    name: str = ""  # a template's own title
    rating: int | None = None
    popularity: int | None = None
    categories: tuple[str, ...] = ()
    privileges: Mapping[str, frozenset[Operation]] = field(default_factory=dict)
    owner_group: str = ""
    files: Mapping[tuple[Access, str], str | None] = field(default_factory=dict)  # the date of each
    related: tuple[str, ...] = ()  # identifiers


def write_info(info: Info) -> Element:
    """`subtemplate`, `title` and `relations` are additions, which the format tells other readers to skip."""
    general = E.general(
        E.createDate(info.created),
        E.changeDate(info.changed),
        E.schema(info.schema),
        E.isTemplate(info.kind is not Kind.RECORD, subtemplate=info.kind is Kind.SUBTEMPLATE or None),
        E.localId(info.local_id),
        E.format(info.format),
        E.rating(info.rating or 0),
        E.popularity(info.popularity or 0),
        [E.uuid(info.uuid), E.siteId(info.site_id), E.siteName(info.site_name)] if info.uuid else None,
        E.title(info.name) if info.name else None,
    )
    groups = {**({info.owner_group: frozenset[Operation]()} if info.owner_group else {}), **info.privileges}
    return E.info(
        general,
        E.categories(E.category(name=name) for name in info.categories),
        E.privileges(
            E.group(
                (E.operation(name=operation.label) for operation in sorted(held)),
                name=name,
                groupOwner=name == info.owner_group or None,
            )
            for name, held in groups.items()
        ),
        (
            E(side.value, (E.file(name=n, changeDate=d) for (a, n), d in info.files.items() if a is side))
            for side in Access
        ),
        E.relations(E.related(uuid=uuid) for uuid in info.related) if info.related else None,
        version=_VERSION,
    )


def read_info(data: bytes, name: str) -> Info:
    """A value that makes no sense counts as absent."""
    root = xml.read(data, name).root
    if local_name(root).lower() != "info":
        raise BadFormat(f"{name}: the root element is {local_name(root)}, and must be info")
    version = root.get("version", "")
    if (_number(version.partition(".")[0], _LARGEST) or 0) > _LAST_MAJOR:
        raise BadFormat(f"{name}: version {version} of MEF is newer than this release can read")
    general = {local_name(child).lower(): child for child in _under(root, "general")}
    said = {key: (child.text or "").strip() for key, child in general.items()}.get
    uuid, groups = said("uuid", ""), _under(root, "privileges", "group")
    fragment = "istemplate" in general and general["istemplate"].get("subtemplate") == "true"
    return Info(
        uuid=uuid,
        site_id=said("siteid", "") if uuid else "",
        site_name=said("sitename", ""),
        created=_date(said("createdate", "")),
        changed=_date(said("changedate", "")),
        schema=said("schema", ""),
        format=next((format for format in Format if format == said("format", "").lower()), None),
        local_id=_number(said("localid", ""), _LARGEST),
        kind=Kind.SUBTEMPLATE if fragment else _KINDS.get(said("istemplate", "").lower(), Kind.RECORD),
        name=said("title", ""),
        rating=_number(said("rating", ""), 5),
        popularity=_number(said("popularity", ""), _LARGEST),
        categories=tuple(filter(None, map(_name, _under(root, "categories", "category")))),
        privileges=_privileges(groups),
        owner_group=next((_name(g) for g in groups if g.get("groupOwner", "false") != "false"), ""),
        files={
            (access, file.get("name", "")): _date(file.get("changeDate", ""))
            for access in Access
            for file in _under(root, access.value, "file")
        },
        related=tuple(related.get("uuid", "") for related in _under(root, "relations", "related")),
    )


def _privileges(groups: list[Element]) -> dict[str, frozenset[Operation]]:
    found: dict[str, frozenset[Operation]] = {}
    for group in groups:
        read = (Operation.read(_name(operation)) for operation in group.iterchildren("*"))
        if held := frozenset(operation for operation in read if operation is not None):
            found[_name(group)] = found.get(_name(group), held) | held
    return found


def _under(root: Element, container: str, name: str = "") -> list[Element]:
    parents = (parent for parent in root.iterchildren("*") if local_name(parent).lower() == container)
    return [c for parent in parents for c in parent.iterchildren("*") if name in ("", local_name(c).lower())]


def _name(element: Element) -> str:
    return element.get("name", "").strip()


def _date(text: str) -> str | None:
    span = dates.read(text)
    return span.start if span else None


def _number(text: str, most: int) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 12 and int(text) <= most else None
