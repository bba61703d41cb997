"""What a remote server answered."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from jeeves import dates
from jeeves.errors import BadFormat, BadXmlResponse
from jeeves.net.addresses import shown
from jeeves.xml import Element, local_name, parse
from jeeves.xml.charsets import as_labelled

_HTML = re.compile(
    rb"(?:\s|\xef\xbb\xbf|<\?xml[^>]*>|<!--.*?-->)*+<(?:!doctype\s+html|html|head|body)[\s>]", re.I | re.S
)
_TITLE = re.compile(rb"<title[^>]*>([^<]{1,200})", re.I)
_CHARSET = re.compile(r"charset\s*=\s*[\"']?([\w.:-]+)", re.I)


@dataclass(frozen=True, repr=False)
class Reply:
    """`url` is the address after redirects. Names in `headers` match in any case."""

    url: str
    status: int
    headers: Mapping[str, str] = field(default_factory=dict)
    content: bytes = b""

    def __repr__(self) -> str:
        return f"<Reply {self.status} from {self.address}>"

    @property
    def address(self) -> str:
        """`url` without secrets, for messages."""
        return shown(self.url)

    @property
    def media_type(self) -> str:
        return self.headers.get("Content-Type", "").partition(";")[0].strip().lower()

    @property
    def retry_after(self) -> float:
        """The seconds that the server asks us to wait."""
        value = self.headers.get("Retry-After", "").strip()
        if re.fullmatch(r"[0-9]+(\.[0-9]+)?", value):
            return float(value)
        moment = dates.read(value)
        return max(0.0, (moment.first - dates.now()).total_seconds()) if moment else 0.0

    def xml(self) -> Element:
        """The root element. Raises BadXmlResponse, saying what came instead."""
        if not self.content.strip():
            raise BadXmlResponse(f"{self.address} sent an empty reply where XML was expected")
        if not _HTML.match(self.content[:4096]):
            charset = _CHARSET.search(self.headers.get("Content-Type", ""))
            try:
                root = parse(as_labelled(self.content, charset[1] if charset else ""))
            except BadFormat as error:
                if self.media_type != "text/html" or self.content.lstrip().startswith(b"<?xml"):
                    raise BadXmlResponse(f"{self.address} sent no well-formed XML: {error}") from None
            else:
                if local_name(root).lower() != "html":
                    return root
        title = _TITLE.search(self.content[:16384])
        named = ' ("{}")'.format(" ".join(title[1].decode(errors="replace").split())) if title else ""
        raise BadXmlResponse(f"{self.address} sent an HTML page{named} where XML was expected")
