"""Inserts, updates and deletes records for one viewer, within that viewer's rights."""

from collections.abc import Collection, Iterable
from enum import StrEnum
from urllib.parse import urlencode
from uuid import uuid4

from jeeves import dates, xml
from jeeves.catalog.backups import back_up
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.info import attached_file
from jeeves.catalog.prepare import Prepared
from jeeves.catalog.record import Grants, Kind, Record
from jeeves.catalog.writer import Change
from jeeves.errors import BadParameter, ConcurrentUpdate, Conflict, OperationNotAllowed
from jeeves.viewer import RESERVED_GROUPS, Profile
from jeeves.xml import NS, Element, qname

Document = bytes | str | Element


class UuidAction(StrEnum):
    """What an insert does about an identifier that a record already has."""

    NOTHING = "nothing"  # refuse
    OVERWRITE = "overwrite"
    GENERATE = "generateUUID"  # always take a new one


class Editing:
    """Each method is all or nothing, alone or inside a caller's transaction. An element passed may be changed.

    `base_url` begins the links that an update points at the record's files.
    """

    def __init__(self, catalog: Catalog, base_url: str = "") -> None:
        self._catalog, self._site, self._viewer = catalog, catalog.site, catalog.viewer
        self._base_url = base_url

    def insert(
        self,
        document: Document,
        group: int | None = None,
        *,
        name: str = "",
        kind: Kind = Kind.RECORD,
        title: str = "",
        categories: Collection[int] = (),
        grants: Grants | None = None,
        stylesheet: str = "",
        validate: bool = False,
        uuid_action: UuidAction = UuidAction.NOTHING,
    ) -> Record:
        """Add a record that the viewer owns. `name` begins error messages, and `title` is a template's.

        `grants` are the site's own choice and go unchecked; a caller's wishes pass `Sharing.permitted` first.
        A record that is overwritten keeps its id, owner, privileges, categories and files.
        """
        self.owner_group(group)
        generate = uuid_action is UuidAction.GENERATE
        fresh = str(uuid4())
        prepared = self._site.preparer.prepare(
            document,
            name,
            identifier=fresh if generate or kind is not Kind.RECORD else "",
            fallback=fresh,
            rewrite=generate and kind is Kind.RECORD,
            stylesheet=stylesheet,
            validate=validate,
            fragment=kind is Kind.SUBTEMPLATE,
        )
        with self._site.store.transaction():
            if old := self.displaced(prepared.uuid, uuid_action):
                kept = self._site.records.categories([old.id]).get(old.id, [])
                return self._save(Change(prepared, kind=kind, categories={*kept, *categories}))
            return self._add(prepared, group, kind, title, categories, grants)

    def create(self, key: int | str, group: int | None = None, child: bool = False) -> Record:
        """A new record from a template, or from any record that the viewer may see, in the same categories.

        A `child` names that record as its parent, where the standard has a place for one.
        """
        self.owner_group(group)
        with self._site.store.transaction():
            model = self._catalog.viewable(key)
            if model.kind == Kind.SUBTEMPLATE:
                raise BadParameter("id", model.id, "is a sub-template, which is only a part of a record")
            root = self._site.records.root(model.id)
            if child:
                _set_parent(root, model.uuid)
            prepared = self._site.preparer.prepare(
                root, identifier=str(uuid4()), rewrite=True, date_stamp=dates.stamp()
            )
            categories = self._site.records.categories([model.id]).get(model.id, [])
            return self._add(prepared, group, Kind.RECORD, "", categories, None)

    def update(
        self,
        key: int | str,
        document: Document,
        version: int | None = None,
        *,
        name: str = "",
        kind: Kind | None = None,
        title: str | None = None,
        validate: bool = False,
    ) -> Record:
        """Replace a record's document. With `version`, only if the record is still at that version.

        The record keeps its identifier, and its kind and template title unless they are given.
        """
        record = self.changeable(key, version)
        becomes = kind or Kind(record.kind)
        fix = becomes is Kind.RECORD and self._site.settings.current().flag("autofixing/enable")
        prepared = self._site.preparer.prepare(
            self._with_links(record, document, name) if fix else document,
            name,
            identifier=record.uuid,
            rewrite=fix,
            date_stamp=dates.stamp() if fix else "",
            validate=validate,
            fragment=becomes is Kind.SUBTEMPLATE,
        )
        with self._site.store.transaction():
            self.changeable(record.id, version)
            return self._save(Change(prepared, kind=becomes, name="" if becomes is Kind.RECORD else title))

    def delete(self, key: int | str) -> Record:
        """The record's MEF is written first; if that fails, the record stays."""
        return self.delete_all([key])[0]

    def delete_all(self, keys: Iterable[int | str]) -> list[Record]:
        """All of them, once each has its MEF, or none."""
        with self._site.store.snapshot():  # files may be large, so the write lock is not yet held
            saved = {record.id: record for record in map(self._catalog.editable, keys)}
            for record in saved.values():
                back_up(self._site, record)
        with self._site.store.transaction():
            records = [self._catalog.editable(id) for id in saved]
            for record in records:
                if record.touched != saved[record.id].touched:
                    back_up(self._site, record)
            self._site.writer.remove(list(saved), self._viewer.username)
        return records

    # The checks, also for those who build their own `Change`. They hold until the transaction ends.

    def changeable(self, key: int | str, version: int | None = None) -> Record:
        """A record whose document the viewer may replace."""
        record = self._catalog.editable(key)
        if record.node is not None:
            raise OperationNotAllowed(
                f"Record {record.id} is harvested, and the next harvest would undo a change: "
                "edit it at its source, or make a copy",
                record.id,
            )
        if version not in (None, record.version):
            raise ConcurrentUpdate(
                f"Someone else has changed the record: it is at version {record.version}, not {version}",
                record.id,
            )
        return record

    def owner_group(self, group: int | None) -> int | None:
        """The group for a new record of the viewer's: that one if they may use it, or their first."""
        viewer = self._viewer
        if viewer.user is None or viewer.profile < Profile.Editor:
            raise OperationNotAllowed("Only an Editor may add records")
        if group is None:
            return min(viewer.memberships - RESERVED_GROUPS, default=None)
        if self._site.groups.get(group) is None:
            raise BadParameter("group", group, "is not the id of a group")
        if not (viewer.is_administrator or group in viewer.memberships | RESERVED_GROUPS):
            raise OperationNotAllowed(f"You are not a member of group {group}", group)
        return group

    def displaced(self, uuid: str, action: UuidAction) -> Record | None:
        """The record that a new one with this identifier may overwrite, now backed up. None if it is free."""
        if self._site.records.find(uuid) is None:
            return None
        if action is not UuidAction.OVERWRITE:
            raise Conflict(
                f'A record with the identifier "{uuid}" already exists; '
                "set uuidAction to overwrite or generateUUID",
                uuid,
            )
        record = self.changeable(uuid)
        back_up(self._site, record)
        return record

    def _add(
        self,
        prepared: Prepared,
        group: int | None,
        kind: Kind,
        title: str,
        categories: Collection[int],
        grants: Grants | None,
    ) -> Record:
        return self._save(
            Change(
                prepared,
                owner=self._viewer.user,
                owner_group=self.owner_group(group),
                source=self._site.sources.own().uuid,
                kind=kind,
                name=None if kind is Kind.RECORD else title or prepared.title,
                grants=grants,
                categories=categories,
            )
        )

    def _save(self, change: Change) -> Record:
        return self._site.writer.save([change], self._viewer.username)[0]

    def _with_links(self, record: Record, document: Document, name: str) -> Document:
        """Point each ISO download link that names one of the record's files at this site."""
        files = self._site.records.attachments([record.id]).get(record.id)
        if not files:
            return document
        if isinstance(document, bytes | str):
            self._site.preparer.check_size(len(document), name)
            document = xml.read(document, name).root
        base = self._base_url or self._site.settings.current().base_url
        for link in document.iter(qname("gmd:CI_OnlineResource")):
            url = link.find("gmd:linkage/gmd:URL", NS)
            if url is None or "DOWNLOAD" not in link.findtext("gmd:protocol/*", "", NS).upper():
                continue
            written = (url.text or "").strip() or link.findtext("gmd:name/*", "", NS).strip()
            if file := attached_file(written, files):
                query = urlencode({"id": record.id, "fname": file.name, "access": file.access.value})
                url.text = f"{base}/srv/en/resources.get?{query}"
        return document


def _set_parent(root: Element, uuid: str) -> None:
    """In ISO 19139, which puts the parent after the identifier, the language and the character set."""
    if root.tag not in (qname("gmd:MD_Metadata"), qname("gmi:MI_Metadata")):
        return
    for old in root.findall("gmd:parentIdentifier", NS):
        root.remove(old)
    earlier = root.xpath(
        "gmd:fileIdentifier | gmd:language | gmd:characterSet", namespaces={"gmd": NS["gmd"]}
    )
    parent = root.makeelement(qname("gmd:parentIdentifier"))
    root.insert(root.index(earlier[-1]) + 1 if earlier else 0, parent)
    parent.append(text := root.makeelement(qname("gco:CharacterString"), nsmap={"gco": NS["gco"]}))
    text.text = uuid
