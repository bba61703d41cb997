"""Lists a site's records through xml.search, and notices when the list is not whole."""

import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO

from harvesters.geonetwork.peer import Peer, expected
from jeeves.errors import BadFormat, BadXmlResponse
from jeeves.harvest import Run
from jeeves.net import Reply
from jeeves.xml import E, Element, local_name, qname
from jeeves.xml.stream import stream

_SMALL = 1024 * 1024  # a reply up to this size is read whole, with the usual repairs
_INFO = qname("geonet:info")


@dataclass(frozen=True, slots=True)
class Hit:
    id: str
    uuid: str
    created: str
    changed: str
    source: str
    categories: tuple[str, ...]
    mark: str  # from a Jeeves Catalog, something that changes whenever anything about the record does


class Listing:
    def __init__(self, peer: Peer, run: Run, scratch: Path) -> None:
        self._peer, self._run, self._scratch = peer, run, scratch
        self.paged = False  # a record can then slip between two pages

    def hits(self, criteria: Mapping[str, str]) -> Iterator[Hit]:
        """Every hit. Later versions of GeoNetwork send only a first page, so the rest is then asked for."""
        address, seen, window = self._peer.url("xml.search"), 0, dict[str, int]()
        while True:
            before, count = seen, None
            parts = self._reply({**criteria, **window})
            root = next(parts)
            first, last = _number(root.get("from")), _number(root.get("to"))
            if window and first != window["from"]:
                return self._run.incomplete(address, f"it sent {seen} hits, and would not send the rest")
            for part in parts:
                if local_name(part) == "summary":
                    count = _number(part.get("count"))
                    if count and not window:
                        self._run.expect(count + (self._run.expected or 0))
                elif (info := part.find(_INFO)) is not None or local_name(part) == "metadata":
                    seen += 1
                    if hit := _hit(info):
                        yield hit
                    else:
                        self._run.fail(address, "list", f"hit {seen} has no uuid")
            if count is None and not seen:
                raise BadXmlResponse(f"{address} answered with neither hits nor their count")
            if count is None:
                return self._run.incomplete(address, "the reply does not say how many hits there are")
            if seen >= count:
                return None
            if seen == before or last != seen:
                return self._run.incomplete(address, f"it counts {count} hits, but sent {seen}")
            self.paged, window = True, {"from": seen + 1, "to": min(seen + seen - before, count)}

    def has(self, criteria: Mapping[str, str], uuid: str) -> bool:
        """Whether one record is among the hits. A site that ignores `uuid` is taken to have it."""
        parts = self._reply({**criteria, "uuid": uuid})
        return not any(local_name(part) == "summary" and part.get("count") == "0" for part in parts)

    def _reply(self, parameters: Mapping[str, object]) -> Iterator[Element]:
        """The root, and then its children. The reply goes to disk first, so that the site is not kept waiting."""
        request = E.request(E(name, value) for name, value in parameters.items())
        with tempfile.SpooledTemporaryFile(_SMALL, dir=str(self._scratch)) as file:
            reply = self._peer.download("xml.search", file, method="POST", body=request)
            try:
                parts = _parts(reply, file)
                yield expected(reply, next(parts), "response")
                yield from parts
            except BadFormat as error:
                raise BadXmlResponse(f"{reply.address}: {error}") from None


def _parts(reply: Reply, file: IO[bytes]) -> Iterator[Element]:
    size = file.tell()
    file.seek(0)
    if size > _SMALL:
        return stream(file)
    root = replace(reply, content=file.read()).xml()
    return iter([root, *root.iterchildren("*")])


def _hit(info: Element | None) -> Hit | None:
    if info is None:
        return None
    said = {child.tag: (child.text or "").strip() for child in info}.get
    if not said("uuid"):
        return None
    return Hit(
        id=said("id", ""),
        uuid=said("uuid", ""),
        created=said("createDate", ""),
        changed=said("changeDate", ""),
        source=said("source", ""),
        categories=tuple(
            name for each in info.iterchildren("category") if (name := (each.text or "").strip())
        ),
        mark=info.get("touched", "") and f"{info.get('touched')}/{info.get('rating', '0')}",
    )


def _number(text: str | None) -> int | None:
    return int(text) if text and text.isascii() and text.isdigit() and len(text) < 12 else None
