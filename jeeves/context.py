"""What a handler receives beside its request: the site, the caller, and the catalogue as they may use it."""

from contextlib import AbstractContextManager
from functools import cached_property
from typing import Any

from werkzeug import Request, Response

from jeeves import clients
from jeeves.accounts import Credentials, Session, User
from jeeves.catalog import Catalog
from jeeves.catalog.info import Describer
from jeeves.dispatch import Exchange
from jeeves.dispatch.exchange import DEFAULT_PREFIX
from jeeves.errors import ServiceNotAllowed, Unavailable
from jeeves.monitoring import note_request
from jeeves.site import Site
from jeeves.store import Values
from jeeves.viewer import Viewer

COOKIE = "JSESSIONID"


class Context(Exchange):
    def __init__(self, site: Site, http: Request) -> None:
        super().__init__(http)
        self.site = site
        self._cookie: str | None = None  # to set; empty to delete

    @cached_property
    def settings(self) -> Values:
        return self.site.settings.current()

    @cached_property
    def session(self) -> Session | None:
        """None until the caller logs in, or something is remembered for them."""
        cookies = self.http.cookies.getlist(COOKIE)[:4]  # another application on the host may use the name
        return next(filter(None, map(self.site.sessions.find, cookies)), None)

    @cached_property
    def credentials(self) -> Credentials | None:
        return Credentials.read(self.http.headers.get("Authorization", ""))

    @cached_property
    def user(self) -> User | None:
        """An Authorization header wins over a cookie, and a wrong one fails the request."""
        if self.credentials:
            vars(self)["user"] = None  # the error's page is made for a guest
            return self.site.logins.with_credentials(self.credentials, self.client_address)
        return self.site.users.get(self.session.user) if self.session and self.session.user else None

    @property
    def caller(self) -> User:
        """The user, for a service that makes no sense without one."""
        if self.user is None:
            raise ServiceNotAllowed(subject=self.service)
        return self.user

    @cached_property
    def viewer(self) -> Viewer:
        intranet = clients.on_intranet(self.http, self.settings)
        return self.user.viewer(intranet) if self.user else Viewer(intranet=intranet)

    @property
    def catalog(self) -> Catalog:
        return self.site.catalog(self.viewer)

    @property
    def describer(self) -> Describer:
        return Describer(self.catalog, self.base_url, frozenset(self.recall("selection") or ()))

    @property
    def client_address(self) -> str:
        return clients.client_address(self.http, self.settings)

    def log_in(self, user: User) -> None:
        """Always with a new cookie, and with nothing remembered from before."""
        self.log_out()
        self.session, self.user = self.site.sessions.open(user.id), user
        self._cookie = self.session.cookie

    def log_out(self) -> None:
        if self.session:
            self.site.sessions.close(self.session)
        self.session, self.user, self._cookie = None, None, ""
        vars(self).pop("viewer", None)

    def recall(self, name: str) -> Any:
        """A value of the caller's session, or None."""
        return self.site.sessions.get(self.session, name) if self.session else None

    def remember(self, name: str, value: Any) -> None:
        """Keep a value that JSON can hold in the caller's session, opening one if need be."""
        if self.session is None:
            self.session = self.site.sessions.open()
            self._cookie = self.session.cookie
        self.site.sessions.put(self.session, name, value)

    def follow_settings(self) -> None:
        """After changing them: the reply's links and redirect then lead to where the site now is."""
        was_public = bool(self.public_url) and self.mount == self.prefix != self.http.script_root
        self.settings = self.site.settings.current()
        if was_public and not self.public_url:  # nothing answers at that path any longer
            self.mount = self.http.script_root + DEFAULT_PREFIX
            self._cookie = self.session.cookie if self.session else None

    # What the dispatcher asks.

    @property
    def profile(self) -> str:
        return self.viewer.profile.name

    @property
    def may_inspect(self) -> bool:
        return self.viewer.is_administrator

    @property
    def public_url(self) -> str:
        return self.settings.public_url

    @cached_property
    def _called(self) -> tuple[str, str]:
        return clients.called_address(self.http, self.settings)

    @property
    def base_url(self) -> str:
        return self.public_url or self._called[0] + self.prefix

    @property
    def prefix(self) -> str:
        forwarded = "X-Forwarded-Prefix" in self.http.headers
        if self.public_url or not forwarded or self.mount.startswith(self._called[1]):
            return super().prefix
        return self._called[1] + self.mount

    def transaction(self) -> AbstractContextManager[object]:
        return self.site.store.transaction()

    def explain(self, error: Exception) -> Exception:
        error = self.site.store.explain(error)
        if isinstance(error, Unavailable) and (settings := self.site.settings.last_known()):
            for name, value in (("settings", settings), ("session", None), ("user", None)):
                vars(self).setdefault(name, value)  # the error's page must do without the database
        return error

    def finish(self, response: Response) -> None:
        note_request(self.http.environ, self.service, getattr(vars(self).get("user"), "username", ""))
        # Some scripts send their password only when asked. A browser would open a dialog of its own.
        browser = self.wants_html or self.http.user_agent.string.startswith("Mozilla/")
        if response.status_code == 401 and not browser and vars(self).get("user") is None:
            response.headers["WWW-Authenticate"] = 'Basic realm="Jeeves Catalog", charset="UTF-8"'
        if self._cookie is not None:
            self._set_cookie(response, self._cookie, self.mount if self.mount == self.prefix else "")
        elif self.wants_html and self.mount not in ("", self.prefix):
            # The page's links lead to the public address, and the cookie may be from before that was set.
            session = vars(self).get("session")
            if session and "no-cache" in response.headers.get("Cache-Control", ""):  # no proxy may keep it
                self._set_cookie(response, session.cookie, self.prefix)

    def _set_cookie(self, response: Response, value: str, path: str) -> None:
        response.set_cookie(
            COOKIE,
            value,
            max_age=None if value else 0,
            path=path or "/",
            secure=clients.is_encrypted(self.http, self.settings),
            httponly=True,
            samesite="Lax",
        )
