"""The `webdav` type: XML files in a WebDAV collection, or in a folder of the server's own disk."""

import stat
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from urllib.parse import quote, unquote_to_bytes, urljoin, urlsplit

from jeeves.errors import BadFormat, BadServerResponse, BadXmlResponse
from jeeves.folders import is_litter, path_of, walk
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Option
from jeeves.net import Http, Reply
from jeeves.store import declared
from jeeves.xml import Element, local_name

_PROPERTIES = (
    b'<?xml version="1.0" encoding="utf-8"?><propfind xmlns="DAV:"><prop>'
    b"<resourcetype/><getetag/><getlastmodified/><getcontentlength/></prop></propfind>"
)
_DEEPEST = 64


def _folder_address(value: str) -> str:
    if not value.lower().startswith("file:"):
        return declared.web_address(value)
    if urlsplit(value).netloc not in ("", "localhost"):
        raise ValueError("must be written file:///path/to/folder")
    return value


class WebDav(Harvester):
    """XML files in a WebDAV collection or a local folder."""

    name = "webdav"
    aliases = ("webfolder",)
    options = (
        Option("site/url", check=_folder_address, required=True),
        ICON,
        Option("options/recurse", "false", declared.flag, spellings=("options/structure",)),
    )
    precedence = 40

    def entries(self) -> Iterator[Entry]:
        return self._on_disk() if self.is_local else self._on_server()

    @cached_property
    def is_local(self) -> bool:
        return self.node.url.lower().startswith("file:")

    def fetch(self, entry: Entry) -> Harvested:
        if isinstance(entry.detail, Path):
            status = entry.detail.stat()
            if not stat.S_ISREG(status.st_mode):
                raise BadFormat("this is not an ordinary file")
            self.site.preparer.check_size(status.st_size, "")
            return Harvested(entry.detail.read_bytes())
        return Harvested(self.http.get(entry.address, max_size=self.site.limits.record_size).content)

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        return {"site/url": url, "options/recurse": "true"}

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        if url.lower().startswith("file:"):
            return True
        return not urlsplit(url).query and _list(http, url.rstrip("/") + "/", depth=0).status == 207

    def _on_disk(self) -> Iterator[Entry]:
        top, recurse = path_of(self.node.url), self.node.flag("options/recurse")
        try:
            self.run.expect(sum(1 for _ in walk(top, (".xml",), recurse, lambda *_: None)))
        except OSError as error:
            raise BadServerResponse(f"the folder {top} cannot be read: {error.strerror}") from None
        for path in walk(
            top, (".xml",), recurse, lambda at, why: self.run.incomplete(at.as_uri(), why.strerror)
        ):
            try:
                status = path.stat()
            except OSError:  # fetching will say why
                yield Entry(path.as_uri(), detail=path)
                continue
            changed = datetime.fromtimestamp(status.st_ctime, UTC).isoformat(timespec="seconds")
            yield Entry(path.as_uri(), f"{status.st_size}-{status.st_mtime_ns}", changed, detail=path)

    def _on_server(self) -> Iterator[Entry]:
        pending, files = [(self.node.url.rstrip("/") + "/", 0)], 0
        while pending:
            folder, depth = pending.pop()
            try:
                if depth > _DEEPEST:
                    raise BadServerResponse(f"folders are nested more than {_DEEPEST} deep")
                reply = _list(self.http, folder, depth=1)
                members = sorted(self._members(reply), key=lambda member: member[0])
            except (BadServerResponse, BadFormat) as error:
                if not depth:
                    raise
                self.run.incomplete(folder, error)
                continue
            self.run.address = self.run.address or reply.address
            if self.node.flag("options/recurse"):
                pending += (
                    (url.rstrip("/") + "/", depth + 1) for url, entry in reversed(members) if entry is None
                )
            files += sum(entry is not None for _, entry in members)
            self.run.expect(files)
            yield from (entry for _, entry in members if entry is not None)

    def _members(self, reply: Reply) -> Iterator[tuple[str, Entry | None]]:
        """Each XML file's address with its entry, and each folder's with None."""
        root = reply.xml()
        responses = root.findall("{DAV:}response")
        if local_name(root) != "multistatus" or not responses:
            raise BadXmlResponse(f"{reply.address} is not a WebDAV collection")
        own, home = _path(reply.url).rstrip("/"), urlsplit(self.node.url)
        for response in responses:
            # Behind a proxy a server may name its inner host, so only the path is taken.
            path = _path(urljoin(reply.url, response.findtext("{DAV:}href", "").strip()))
            url, name = urljoin(reply.url, path), path.rstrip("/").rpartition("/")[2]
            found = _properties(response)
            if path.rstrip("/") == own or is_litter(name):
                continue
            if not path.startswith(own + "/"):
                self.run.incomplete(url, f"{reply.address} lists it, but it lies outside that folder")
            elif "collection" in found or path.endswith("/"):
                yield url, None
            elif name.lower().endswith(".xml"):
                etag, modified = found.get("getetag", ""), found.get("getlastmodified", "")
                stamp = f"{etag} {found.get('getcontentlength', '')}".strip() if etag or modified else ""
                yield url, Entry(f"webdav://{home.hostname}{path}", stamp, modified, address=url)
            elif not found and self.node.flag("options/recurse"):
                self.run.incomplete(url, "the server gave no properties, so this may be a folder")


def _list(http: Http, url: str, depth: int) -> Reply:
    return http.request("PROPFIND", url, _PROPERTIES, "application/xml; charset=utf-8", {"Depth": str(depth)})


def _path(url: str) -> str:
    """In one spelling, however the server quoted it."""
    return quote(unquote_to_bytes(urlsplit(url).path), safe="/~")


def _properties(response: Element) -> dict[str, str]:
    return {
        local_name(found): (found.text or "").strip()
        for group in response.iterfind("{DAV:}propstat")
        if " 200" in group.findtext("{DAV:}status", " 200")
        for found in group.iterfind("{DAV:}prop//*")
    }
