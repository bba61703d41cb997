"""The `geonetwork20` type: GeoNetwork 2.0, which has neither MEF nor xml.info."""

from collections.abc import Iterator
from dataclasses import replace
from hashlib import sha256
from urllib.parse import urlencode, urlsplit

from harvesters.geonetwork.counterparts import Categories
from harvesters.geonetwork.listing import Hit
from harvesters.geonetwork.peer import ACCEPT, RemoteError, base_of
from harvesters.geonetwork.searching import ADDRESS, CRITERIA, Searching
from jeeves import dates
from jeeves.catalog import Access, Attachment
from jeeves.catalog.attachments import name_fault
from jeeves.errors import BadFormat, BadServerResponse, UnknownSchema
from jeeves.harvest import Entry, Harvested, Option
from jeeves.limits import MB
from jeeves.net import Http, Reply
from jeeves.viewer import ALL_GROUP, INTRANET_GROUP, Operation
from jeeves.xml import E, Element, local_name

_OPEN = dict.fromkeys((INTRANET_GROUP, ALL_GROUP), frozenset({Operation.VIEW}))
_THUMBNAIL_SIZE, _MOST_THUMBNAILS = 16 * MB, 8


class GeoNetwork20(Searching):
    """A GeoNetwork 2.0."""

    name = "geonetwork20"
    options = ADDRESS
    search_options = (*CRITERIA, Option("siteId"))
    source_option = "siteId"
    precedence = 35

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        return super().options_for(url) | {"searches/search/freeText": ""}

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        """It is asked after `geonetwork`, so a site that can search has no xml.info."""
        base = base_of(url)
        if reply is None or "/srv/" in base or urlsplit(base).query:
            return False
        request = E.request(E.any(), E.title(), E.abstract(), E.themekey(), E.siteId("none"))
        found = http.post(f"{base}/srv/en/xml.search", request, headers=ACCEPT, max_size=16 * MB).xml()
        return found.tag == "response" and found.find("summary") is not None

    def entries(self) -> Iterator[Entry]:
        self.peer.log_in()
        self._categories = Categories(self.site, self.run, create=False)
        for hit in self.hits():
            address = f"{self.peer.url('xml.metadata.get')}?{urlencode(_key(hit))}"
            yield self.entry(hit, address, str(self._categories.ids(hit.categories)))

    def fetch(self, entry: Entry) -> Harvested:
        hit: Hit = entry.detail
        reply = self.peer.get("xml.metadata.get", _key(hit), max_size=self.site.limits.record_size)
        if local_name(root := reply.xml()) == "error":
            raise RemoteError(reply, root)
        got = Harvested(
            root,
            created=_date(hit.created),
            changed=_date(hit.changed),
            grants=None if self.node.grants else _OPEN,
            categories=self._categories.ids(hit.categories),
        )
        try:
            return replace(got, attachments=list(self._thumbnails(hit, root, got.changed)))
        except (BadServerResponse, BadFormat) as error:  # it keeps those that it has, and is tried again
            return replace(got, stamp="", modified="", warnings=(f"a thumbnail was not copied: {error}",))

    def _thumbnails(self, hit: Hit, root: Element, changed: str | None) -> Iterator[Attachment]:
        """Those that the record names as its own files."""
        try:
            shown = self.site.schemas.detect(root).extract(root).thumbnails
        except UnknownSchema:
            return
        for name in [each.url for each in shown if "/" not in each.url and not name_fault(each.url)][
            :_MOST_THUMBNAILS
        ]:
            parameters = {"access": "public", "uuid": hit.uuid, "fname": name}
            reply = self.peer.get("resources.get2", parameters, max_size=_THUMBNAIL_SIZE)
            if reply.content.lstrip()[:1] in (b"<", b""):
                raise BadServerResponse(f"{reply.address} sent no image")
            digest = sha256(reply.content).hexdigest()
            if not self.run.dry:
                self.site.files.put(reply.content)
            yield Attachment(Access.PUBLIC, name, digest, len(reply.content), changed or dates.EARLIEST)


def _key(hit: Hit) -> dict[str, str]:
    return {"id": hit.id} if hit.id else {"uuid": hit.uuid}


def _date(written: str) -> str | None:
    span = dates.read(written)
    return span.start if span else None
