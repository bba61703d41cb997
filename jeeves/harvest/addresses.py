"""Finds or makes the node for an address, as `jeeves harvest URL` needs."""

import os
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from jeeves.catalog import Holdings
from jeeves.errors import BadParameter, JeevesError
from jeeves.folders import path_of
from jeeves.harvest.harvester import Harvester
from jeeves.harvest.node import Node
from jeeves.harvest.nodes import Nodes
from jeeves.net import Account, HttpError
from jeeves.net.addresses import without_parameters
from jeeves.xml import E, Element

_OGC_REQUEST = ("request", "version", "acceptVersions")
_PROBE_SIZE = 16 * 1024 * 1024


def as_url(written: str) -> str:
    """A folder has one `file:` address, as a path or as a URL, quoted or not. A link stays, as it may be moved."""
    if written.lower().startswith("file:"):
        bare = re.sub(r"(?i)^file:(//(localhost(?=/))?)?", "", written)
        written = bare if Path(bare).exists() else url2pathname(bare)
    elif "://" in written:
        return written
    return Path(os.path.abspath(Path(written).expanduser())).as_uri()


def existing_node(nodes: Nodes, url: str, kind: type[Harvester] | None) -> Node | None:
    for node in nodes.all():
        own = nodes.types.get(node.type)
        if own and kind in (None, own):
            try:
                wanted = own.options_for(url)
            except (JeevesError, ValueError):
                continue
            if all(
                _source(node.text(path)) == _source(value)
                or (path == "site/url" and value == own.address(node))
                for path, value in wanted.items()
                if path.startswith("site/")
            ):
                return node
    return None


def _source(address: str) -> str:
    """The same for each spelling of an address."""
    if address.startswith("file:"):
        return os.path.realpath(path_of(address))
    bare = re.sub(r"(?i)(?<=[?&])service=CSW(&|$)", "", address)
    return without_parameters(bare, _OGC_REQUEST).rstrip("/?&")


def recognise(site: Holdings, nodes: Nodes, url: str, account: Account | None = None) -> type[Harvester]:
    """The type of the source at an address."""
    with site.outgoing.http([url], account, attempts=1) as http:
        reply, refusal = None, None
        if url.lower().startswith(("http://", "https://")):
            try:
                reply = http.get(url, max_size=_PROBE_SIZE)
            except HttpError as error:
                reply, refusal = error.reply, error
        for kind in sorted(nodes.types.values(), key=lambda kind: (kind.precedence, kind.name)):
            try:
                if kind.recognises(url, reply, http):
                    return kind
            except JeevesError:
                continue
    if refusal:
        raise refusal
    raise BadParameter(
        "URL", url, f"is no source of a known type; name one with --type ({', '.join(sorted(nodes.types))})"
    )


def node_request(kind: type[Harvester], url: str) -> Element:
    """What a client would send to add a node for the address."""
    parts = urlsplit(url)
    name = (
        unquote(f"{parts.hostname or ''}{parts.path}".rstrip("/"))
        if parts.hostname
        else Path(unquote(parts.path)).name
    )
    return with_values(E.node(type=kind.name), {"site/name": name, **kind.options_for(url)})


def with_values(request: Element, values: dict[str, str]) -> Element:
    """Set elements of a request by path."""
    for path, value in values.items():
        element = request
        for name in path.split("/"):
            if element.find(name) is None:
                element.append(E(name))
            element = element.find(name)
        element.text = E.value(value).text
    return request
