"""The `waf` type: XML files in a web-accessible folder, as its index pages list them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from urllib.parse import quote, unquote_to_bytes, urljoin, urlsplit

from lxml import etree

from jeeves.errors import BadFormat, BadServerResponse
from jeeves.folders import is_litter
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Known, Option
from jeeves.harvest.stamps import stamp_of
from jeeves.net import Http, HttpError, Reply
from jeeves.store import declared
from jeeves.xml import text_of
from jeeves.xml.encodings import is_utf8

_DEEPEST = 64
_LARGEST_PAGE = 64 * 1024 * 1024
# The titles that Apache and nginx, Python and Tomcat, and IIS give to a folder's list.
_INDEX_TITLE = re.compile(r"index of\b|directory listing\b|\S+ - /", re.I)
_OPENING, _CLOSING = re.compile(rb"<(html|body)[\s>]", re.I), re.compile(rb"</(html|body)\s*>", re.I)
_STAMP = re.compile(r"(?P<etag>.*?) ?(?:\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)?", re.S)


@dataclass(frozen=True)
class Index:
    """What a page links to in and below its own folder, as absolute addresses."""

    folder: str
    files: tuple[str, ...]
    folders: tuple[str, ...]
    generated: bool  # by the web server, so that what it lacks is not there
    whole: bool


def read_index(reply: Reply) -> Index:
    """Only the links are read. The dates beside them differ by server, and are too coarse to show an edit."""
    content = reply.content
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.decode("utf-16", "replace").encode()
    parser = etree.HTMLParser(encoding="utf-8" if is_utf8(content) else None, huge_tree=True)
    root = etree.fromstring(content, parser) if content.strip() else None
    if root is None:
        raise BadServerResponse(f"{reply.address} sent an empty page where a folder's list was expected")
    folder, found = urljoin(reply.url, "."), set()
    base = _resolved(reply.url, next(iter(root.xpath("//base/@href")), "")) or reply.url
    for href in root.xpath("//a/@href"):
        url = urlsplit(_resolved(base, href))
        path, own = _path(url.path), _path(urlsplit(folder).path)
        below = path.lower().startswith(own.lower()) and len(path) > len(own)  # IIS ignores case
        steps = unquote_to_bytes(path).decode(errors="replace").split("/")
        if url.hostname == urlsplit(folder).hostname and below and not any(map(_is_skipped, steps)):
            query = f"?{url.query}" if url.query and not path.endswith("/") else ""
            found.add(folder + url.path.split("/", own.count("/"))[-1] + query)
    return Index(
        folder,
        tuple(sorted(url for url in found if urlsplit(url).path.lower().endswith(".xml"))),
        tuple(sorted(url for url in found if url.endswith("/") and "?" not in url)),
        generated=any(_INDEX_TITLE.match(text_of(title)) for title in root.iter("title", "h1")),
        whole=bool(_CLOSING.search(content) or not _OPENING.search(content)),
    )


class Waf(Harvester):
    """XML files that a web server lists."""

    name = "waf"
    options = (
        Option("site/url", check=declared.web_address, required=True),
        ICON,
        Option("options/recurse", "true", declared.flag),
    )
    precedence = 90  # any page may link to an XML file
    _looped = False

    def entries(self) -> Iterator[Entry]:
        self._trusted: dict[str, bool] = {}  # by folder's key: whether its page is proof of what has gone
        pending: list[tuple[str, tuple[int, ...]]] = [(self.node.url, ())]
        files = 0
        while pending:
            url, above = pending.pop()
            if above and self._key(url) in self._trusted:
                continue
            try:
                index = self._read(url, len(above))
            except (BadServerResponse, BadFormat) as error:
                if not above:
                    raise
                self.run.incomplete(url, error)
                continue
            names = hash(tuple(link.removeprefix(index.folder) for link in (*index.files, *index.folders)))
            if not above and index.generated:
                self.run.memory["generated"] = True
            is_list = index.generated or (bool(index.files) and not self.run.memory.get("generated"))
            self._trusted[self._key(index.folder)] = is_list
            if above.count(names) > 1:
                self._looped = True
                self.run.warn(url, "it repeats the folders above it, as a link to one of them would", "list")
                continue
            if self.node.flag("options/recurse"):
                pending += ((folder, (*above, names)) for folder in reversed(index.folders))
            files += len(index.files)
            self.run.expect(files)
            yield from (Entry(self._key(file), address=file) for file in index.files)

    def fetch(self, entry: Entry) -> Harvested | None:
        stamp = _STAMP.fullmatch(entry.known.stamp) if entry.known and entry.known.trusted else None
        if stamp and not stamp["etag"] and self._has_date(entry.address, stamp[0]):
            return None
        conditions = {"If-None-Match": stamp["etag"]} if stamp and stamp["etag"] else {}
        reply = self.http.get(entry.address, headers=conditions, max_size=self.site.limits.record_size)
        if reply.status == 304:
            return None
        # Apache marks the ETag of what it compresses, and then does not know it again.
        etag = reply.headers.get("ETag", "").replace('-gzip"', '"')
        return Harvested(reply.content, stamp=etag, modified=reply.headers.get("Last-Modified", ""))

    def is_gone(self, known: Known) -> bool:
        """Where a notice may have stood in for a folder's list, the file itself is asked for."""
        folder = known.key
        while folder and folder not in self._trusted:
            folder = folder[: folder.rfind("/", 0, -1) + 1]
        if (self._trusted.get(folder, True) and not self._looped) or not known.same_terms:
            return True
        try:
            self.http.get(
                self._top + known.key.removeprefix(self._key(self._top)),
                max_size=self.site.limits.record_size,
            )
        except (BadServerResponse, BadFormat) as error:
            if isinstance(error, HttpError) and error.status in (404, 410):
                return True
        self.run.warn(
            known.key,
            "it is no longer linked to, and is kept until the server says that it is gone",
            "remove",
        )
        return False

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        if reply is None or reply.status != 200 or "html" not in reply.media_type:
            return False
        index = read_index(reply)
        return index.generated or bool(index.files)

    def _read(self, url: str, depth: int) -> Index:
        if depth > _DEEPEST:
            raise BadServerResponse(f"folders are nested more than {_DEEPEST} deep")
        reply = self.http.get(url, headers={"Accept": "text/html, */*;q=0.1"}, max_size=_LARGEST_PAGE)
        index = read_index(reply)
        if not depth:
            if not (index.generated or index.files or index.folders):
                raise BadServerResponse(f"{reply.address} is no folder's list: it links to no XML file")
            self._top, self.run.address = index.folder, reply.address
        elif not index.folder.lower().startswith(self._top.lower()):
            raise BadServerResponse(f"it redirects to {reply.address}, outside the node's folder")
        if not index.whole:
            self.run.incomplete(reply.address, "the page is cut short")
        return index

    def _has_date(self, url: str, stamp: str) -> bool:
        """If-Modified-Since would not do: it misses a file that an older one has replaced."""
        try:
            return stamp_of("", self.http.request("HEAD", url).headers.get("Last-Modified", "")) == stamp
        except HttpError:
            return False

    def _key(self, url: str) -> str:
        """The same over http and https, and after the folder has moved with a redirect."""
        home, rest = urlsplit(self.node.url), urlsplit("/" + url[len(self._top) :].lstrip("/"))
        query = f"?{rest.query}" if rest.query else ""
        return f"waf://{home.hostname}{_path(home.path).rstrip('/')}{_path(rest.path)}{query}"


def _resolved(base: str, href: str) -> str:
    try:
        return urljoin(base, href.strip().replace("\\", "/"))
    except ValueError:
        return ""


def _path(path: str) -> str:
    """In one spelling, however the server quoted it."""
    return quote(unquote_to_bytes(path), safe="/~")


def _is_skipped(name: str) -> bool:
    return name in (".", "..") or is_litter(name)
