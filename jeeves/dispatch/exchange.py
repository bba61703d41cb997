"""One request on its way through the dispatcher, and what the dispatcher asks of the application."""

from collections.abc import Mapping
from contextlib import AbstractContextManager, ExitStack, nullcontext
from urllib.parse import urlencode, urlsplit

from werkzeug import Request, Response

from jeeves.dispatch import soap

DEFAULT_PREFIX = "/geonetwork"
# What Java's HttpURLConnection sends unasked. It names text/html, but no browser is behind it.
_JAVA_ACCEPT = "text/html, image/gif, image/jpeg"


class Exchange:
    """The caller's side of a request. The application's subclass says who is calling."""

    def __init__(self, http: Request) -> None:
        self.http = http
        self.language = ""
        self.service = ""
        self.admitted = False  # the caller's profile allows the service
        self.route_values: Mapping[str, str] = {}
        self.mount = http.script_root  # the prefix of this request's own path
        self.cleanup = ExitStack()  # closed once the reply has been sent
        self._accept = http.headers.get("Accept", "")
        self.xml_in = http.method == "POST" and http.mimetype.endswith(("/xml", "+xml"))
        self.soap = (self.xml_in and http.mimetype == soap.CONTENT_TYPE) or soap.CONTENT_TYPE in self._accept

    @property
    def profile(self) -> str:
        """The caller's profile, as named in user-profiles.xml."""
        return "Guest"

    @property
    def may_inspect(self) -> bool:
        """Whether the `!` suffix works for this caller when debugging is off."""
        return False

    @property
    def public_url(self) -> str:
        """The site's address as the administrator set it, if they did."""
        return ""

    def transaction(self) -> AbstractContextManager[object]:
        return nullcontext()

    def explain(self, error: Exception) -> Exception:
        """A chance to turn a library's exception into one that the caller may be told about."""
        return error

    def finish(self, response: Response) -> None:
        """A last look at the response, to set cookies."""

    @property
    def wants_html(self) -> bool:
        """Whether this is a browser asking for a page."""
        asked = "text/html" in self._accept and not self._accept.startswith(_JAVA_ACCEPT)
        return asked and not self.xml_in and not self.soap

    @property
    def base_url(self) -> str:
        """The absolute address of the site, without a final slash."""
        return self.public_url or self.http.host_url.rstrip("/") + self.mount

    @property
    def prefix(self) -> str:
        """The path of `base_url`, for links and redirects."""
        return urlsplit(self.public_url).path if self.public_url else self.mount

    def service_url(self, service: str, /, **parameters: object) -> str:
        """The absolute address of a service, in the caller's language."""
        query = f"?{urlencode(parameters, doseq=True)}" if parameters else ""
        return f"{self.base_url}/srv/{self.language}/{service}{query}"

    def is_forged(self) -> bool:
        """Whether a browser may have sent this at another site's bidding, or from a link in a record."""
        headers = self.http.headers
        site = headers.get("Sec-Fetch-Site")
        following_a_link = self.http.method != "POST"
        if site:
            by_script = headers.get("Sec-Fetch-Dest") == "empty"
            return site != "none" and (site != "same-origin" or (following_a_link and not by_script))
        # Browsers send Sec-Fetch-Site only to https and localhost.
        if origin := headers.get("Origin"):
            return origin.partition("://")[2] not in (self.http.host, urlsplit(self.base_url).netloc)
        return following_a_link and (self.wants_html or self._accept.startswith("image/"))
