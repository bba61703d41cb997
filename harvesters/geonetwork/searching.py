"""What the types `geonetwork` and `geonetwork20` share: an address, a login, and searches that are merged."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import ClassVar

from harvesters.geonetwork.listing import Hit, Listing
from harvesters.geonetwork.peer import Peer, address_of, base_of
from jeeves.errors import BadParameter
from jeeves.harvest import Entry, Harvester, Known, Node, Option
from jeeves.store import declared

_HOST = re.compile(r"(?:https?://)?(?:[\w.-]+(?::\d{1,5})?|\[[0-9a-f:.]+\](?::\d{1,5})?|[0-9a-f:.]+)/?", re.I)
_TEXTS = {"freeText": "any", "title": "title", "abstract": "abstract", "keywords": "themekey"}
_FLAGS = {"digital": "digital", "hardcopy": "paper"}


def _host(value: str) -> str:
    if not _HOST.fullmatch(value):
        raise ValueError("is not a host name; a whole address goes in url")
    return value


def _servlet(value: str) -> str:
    if any(character in value for character in "?# ") or not value.isprintable():
        raise ValueError("is not a path, such as geonetwork")
    return value


ADDRESS = (
    Option("site/host", check=_host),
    Option("site/port", "80", declared.port),
    Option("site/servlet", "geonetwork", _servlet),
    Option("site/url", check=declared.web_address, clearable=True),
)
CRITERIA = (*map(Option, _TEXTS), *(Option(name, "false", declared.flag) for name in _FLAGS))


class Searching(Harvester):
    """A subclass gives the `stamp` of a hit, and fetches it. An entry's `detail` is its hit."""

    source_option: ClassVar[str] = ""  # the member of a search that names a source

    @classmethod
    def address(cls, node: Node) -> str:
        return address_of(node)

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        return {"site/url": base_of(url)}

    @cached_property
    def peer(self) -> Peer:
        if not (base := self.address(self.node)):
            raise BadParameter("site/host", reason="or site/url must be set before the node can run")
        outgoing = self.site.outgoing
        return Peer(
            base, self.account, lambda basic: outgoing.http([base], self.account, self.run.stop, basic)
        )

    @cached_property
    def listing(self) -> Listing:
        return Listing(self.peer, self.run, self.site.scratch)

    @cached_property
    def searches(self) -> list[dict[str, str]]:
        """The parameters of each call of xml.search."""
        names = {**_TEXTS, self.source_option: "siteId"}
        return [
            {parameter: search.get(name, "") for name, parameter in names.items()}
            | {parameter: "on" for name, parameter in _FLAGS.items() if search.get(name) == "true"}
            for search in self.node.searches
        ]

    def hits(self) -> Iterator[Hit]:
        for search in self.searches:
            yield from self.listing.hits(search)
            self.peer.check_login()

    def entry(self, hit: Hit, address: str, terms: str = "") -> Entry:
        """`terms` stands for whatever else decides what would be stored."""
        if hit.mark or not hit.changed:
            stamp, modified = hit.mark and f"{hit.mark} {terms}", ""
        else:
            stamp, modified = f"{hit.changed} {terms}", hit.changed
        return Entry(hit.uuid, stamp, modified, address, hit.uuid, detail=hit)

    def is_gone(self, known: Known) -> bool:
        if not self.listing.paged:
            return bool(self.searches)
        return not any(self.listing.has(search, known.uuid) for search in self.searches)

    def close(self) -> None:
        if "peer" in vars(self):
            self.peer.http.close()
