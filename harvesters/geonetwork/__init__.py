"""The `geonetwork` type: GeoNetwork 2.1 and later, or another Jeeves Catalog, one MEF for each record."""

import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import IO
from urllib.parse import urlencode, urlsplit

from harvesters.geonetwork.counterparts import Categories, Policies, Sources
from harvesters.geonetwork.listing import Hit
from harvesters.geonetwork.peer import ACCEPT, RemoteError, base_of
from harvesters.geonetwork.searching import ADDRESS, CRITERIA, Searching
from jeeves import dates
from jeeves.catalog import Access
from jeeves.catalog.mef import Format, Info
from jeeves.catalog.mef.archive import Archive
from jeeves.catalog.mef.arrival import document_of
from jeeves.errors import BadFormat, BadServerResponse
from jeeves.harvest import Entry, Harvested, Option, Outcome
from jeeves.limits import MB
from jeeves.net import Http, Reply
from jeeves.store import declared

_WEEK = 7 * 24 * 3600


@dataclass(frozen=True, slots=True)
class _Wanted:
    hit: Hit
    format: Format


class GeoNetwork(Searching):
    """A GeoNetwork from 2.1 on, or another Jeeves Catalog."""

    name = "geonetwork"
    options = (
        *ADDRESS,
        Option("options/createGroups", "false", declared.flag),
        Option("options/createCateg", "false", declared.flag),
    )
    search_options = (
        *CRITERIA,
        Option("source", spellings=("source/uuid",)),
        Option("sourceName", spellings=("source/name",)),
    )
    source_option = "source"
    takes_policies = True
    precedence = 30

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        base = base_of(url)
        if reply is None or "/srv/" in base or urlsplit(base).query:
            return False
        info = http.get(f"{base}/srv/en/xml.info", {"type": "site"}, ACCEPT, max_size=MB).xml()
        return info.tag == "info" and info.find("site") is not None

    @cached_property
    def searches(self) -> list[dict[str, str]]:
        return [{name: value for name, value in search.items() if value} for search in super().searches] or [
            {}
        ]

    def entries(self) -> Iterator[Entry]:
        site, peer = self.site, self.peer
        peer.log_in()
        info = peer.info("sources", "groups")
        self._policies = Policies(site, self.node, self.run, info)
        self._sources = Sources(site, self.run, peer, info)
        self._categories = Categories(site, self.run, create=True)
        self._origins: set[str] = set()  # sources that only a MEF has named
        for hit in self.hits():
            self._sources.meet(hit.source)
            here = site.records.find(hit.uuid)
            ours = here is None or here.node == self.node.id  # else it will be skipped, and needs no files
            address = f"{peer.url('mef.export')}?{urlencode({'uuid': hit.uuid})}"
            terms = f"{self._policies.terms} {self._category_ids(hit.categories) or ''} {self._week(hit)}"
            yield replace(
                self.entry(hit, address, terms),
                detail=_Wanted(hit, Format.PARTIAL if ours else Format.SIMPLE),
            )

    def fetch(self, entry: Entry) -> Harvested:
        wanted: _Wanted = entry.detail
        with tempfile.SpooledTemporaryFile(MB, dir=str(self.site.scratch)) as file:
            parameters = {"uuid": entry.key, "format": wanted.format.value}
            reply = self.peer.download(
                "mef.export", file, params=parameters, max_size=self.site.limits.remote_reply_size
            )
            file.seek(0)
            if file.read(2) != b"PK":
                file.seek(0)
                if (root := replace(reply, content=file.read(MB)).xml()).tag == "error":
                    raise RemoteError(reply, root)
            try:
                return self._unpacked(file, wanted.hit)
            except BadFormat as error:
                raise BadServerResponse(str(error)) from None

    def stored(self, entry: Entry, outcome: Outcome) -> None:
        while self._origins:
            self._sources.meet(self._origins.pop())

    def _unpacked(self, file: IO[bytes], hit: Hit) -> Harvested:
        archive = Archive(file, "the MEF", self.site.limits)
        entry = archive.entries[0]
        info = archive.info(entry) or Info()
        if info.uuid not in ("", hit.uuid):
            raise BadFormat(f'the MEF holds another record, "{info.uuid}"')
        document, _ = document_of(self.site, archive, entry)
        files = archive.measure(entry, info, (Access.PUBLIC,))
        if not self.run.dry:
            archive.store(entry, files, self.site.files)
        source = next(filter(Sources.is_sound, (info.site_id, hit.source)), None)
        if source and source != hit.source:
            self._origins.add(source)
        return Harvested(
            document,
            source=source,
            kind=info.kind,
            created=info.created,
            changed=info.changed,
            rating=info.rating,
            popularity=info.popularity,
            grants=self._policies.grants(info.privileges) if self._policies.copies else None,
            categories=self._category_ids((*hit.categories, *info.categories)),
            attachments=files,
        )

    def _week(self, hit: Hit) -> str:
        """GeoNetwork's dates do not move with privileges. So copied ones are checked weekly, a few each run."""
        if hit.mark or not self._policies.copies:
            return ""
        return str(int(dates.now().timestamp() + zlib.crc32(hit.uuid.encode())) // _WEEK)

    def _category_ids(self, names: tuple[str, ...]) -> list[int] | None:
        return self._categories.ids(names) if self.node.flag("options/createCateg") else None
