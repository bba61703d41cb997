"""What a handler may return: an element, XML that is streamed, a download, or a finished response."""

import mimetypes
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TypeAlias
from urllib.parse import quote

from lxml import etree
from werkzeug import Request, Response
from werkzeug.exceptions import RequestedRangeNotSatisfiable
from werkzeug.utils import send_file

from jeeves.errors import FileNotFound
from jeeves.xml import Element, parse, serialize

_MARK = "jeeves-parts"
_CHUNK = 64 * 1024
# Browsers cannot be made to run these. Everything else is sent to be saved.
_PASSIVE = {"image/png", "image/jpeg", "image/gif", "image/webp"}


@dataclass(frozen=True)
class Streamed:
    """XML too large, or too hot, to build as a tree: `parts` follow the children of `slot` inside `frame`.

    A part is an element, or well-formed UTF-8 without a declaration. `frame` must not declare a default
    namespace. The parts are read after the handler has returned.
    """

    frame: Element
    parts: Iterable[Element | bytes]
    slot: Element | None = None  # the frame itself by default

    def chunks(self) -> Iterator[bytes]:
        mark = etree.PI(_MARK)
        self._slot.append(mark)
        head, tail = serialize(self.frame).split(etree.tostring(mark))
        pending = bytearray(head)
        for part in self.parts:
            pending += part if isinstance(part, bytes) else serialize(part)
            if len(pending) >= _CHUNK:
                yield bytes(pending)
                pending.clear()
        yield bytes(pending + tail)

    def whole(self) -> Element:
        self._slot.extend(parse(part) if isinstance(part, bytes) else part for part in self.parts)
        return self.frame

    @property
    def _slot(self) -> Element:
        return self.frame if self.slot is None else self.slot


@dataclass(frozen=True)
class Download:
    """A file for the caller, from disk or made as it is sent. It is never served as active content."""

    name: str
    content: Path | bytes | Iterable[bytes]
    content_type: str = ""  # by default, guessed from the name
    inline: bool = False  # honoured for plain images alone

    def response(self, request: Request) -> Response:
        kind, packing = mimetypes.guess_type(self.name)
        kind = self.content_type or (None if packing else kind) or "application/octet-stream"
        if isinstance(self.content, Path):
            try:
                response = send_file(self.content, request.environ, mimetype=kind, download_name="file")
            except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
                raise FileNotFound(subject=self.name) from None
            except RequestedRangeNotSatisfiable as error:
                return Response(status=416, headers={"Content-Range": f"bytes */{error.length}"})
        else:
            response = Response(self.content, content_type=kind)
        response.headers["Content-Type"] = kind
        response.headers["Cache-Control"] = "private, no-cache"
        name = "".join(c if c.isprintable() else "_" for c in self.name)
        names = {"filename": unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()}
        if not name.isascii():
            names["filename*"] = "UTF-8''" + quote(name, safe="")
        disposition = "inline" if self.inline and kind in _PASSIVE else "attachment"
        response.headers.set("Content-Disposition", disposition, **names)
        return response


Result: TypeAlias = Element | Streamed | Download | Response


def in_namespace(
    namespace: str, frame: Element, parts: Iterable[Element | bytes] = (), slot: Element | None = None
) -> Response:
    """Streamed XML for a protocol with a default namespace, which every name without a prefix then takes."""
    frame.set("xmlns", namespace)
    chunks = chain([b'<?xml version="1.0" encoding="UTF-8"?>\n'], Streamed(frame, parts, slot).chunks())
    return Response(chunks, content_type="text/xml; charset=UTF-8")


def as_element(result: Result) -> Element:
    """The result as a tree, for the next handler, a test or a stylesheet."""
    if isinstance(result, Download | Response):
        raise TypeError("only the last handler of a service may return a file or a response")
    return result.whole() if isinstance(result, Streamed) else result
