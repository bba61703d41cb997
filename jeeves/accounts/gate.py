"""Turns what a caller offers into a user: asks the login methods, throttles, and keeps their accounts."""

import hmac
import logging
import secrets
import time
from dataclasses import replace

from werkzeug.datastructures import Headers

from jeeves.accounts.credentials import Credentials
from jeeves.accounts.login import Identity, Login
from jeeves.accounts.throttle import Throttle
from jeeves.accounts.tokens import Tokens
from jeeves.accounts.users import LOCAL, User, Users
from jeeves.errors import BadCredentials, BadParameter, Conflict, LoginFailed, LoginThrottled
from jeeves.limits import Limits
from jeeves.plugins import Registry
from jeeves.store import Settings, Store

log = logging.getLogger(__name__)

_TRUST_TIME = 300  # seconds for which a Basic password that was right is not checked again
_TRUSTED = 1000  # how many of those a process keeps


class Logins:
    def __init__(
        self,
        store: Store,
        settings: Settings,
        users: Users,
        tokens: Tokens,
        registry: Registry,
        limits: Limits,
    ) -> None:
        self._store, self._settings, self._users, self._tokens = store, settings, users, tokens
        self._registry = registry
        self.throttle = Throttle(store, limits)
        self._key = secrets.token_bytes(32)
        self._trusted: dict[bytes, tuple[int, float]] = {}  # a user's id and a deadline, by `_proof`

    @property
    def methods(self) -> dict[str, type[Login]]:
        return self._registry.of(Login)

    def with_password(self, username: str, password: str, address: str) -> User:
        """A known user is judged by their own method alone, and a newcomer by each that is enabled."""
        self.throttle.check(username, address)
        known = self._users.named(username)
        for method in self._enabled() if username and password else ():
            if known and known.method != method.name:
                continue
            if identity := method.check_password(username, password):
                if user := self._account(method, identity):
                    self.throttle.passed(username, address)
                    return user
                break
        self.throttle.failed(username, address)
        raise LoginFailed(subject=username)

    def confirms(self, user: User, password: str, address: str) -> bool:
        """Whether this is the password of a user who is logged in. Guesses are throttled here too."""
        self.throttle.check(user.username, address)
        right = self._users.has_password(user.username, password)
        (self.throttle.passed if right else self.throttle.failed)(user.username, address)
        return right

    def with_headers(self, headers: Headers, from_trusted_proxy: bool) -> User:
        for method in self._enabled() if from_trusted_proxy else ():
            if (identity := method.check_headers(headers)) and (user := self._account(method, identity)):
                return user
        raise LoginFailed

    def with_credentials(self, credentials: Credentials, address: str) -> User:
        """For a single request. What is wrong is refused, lest a script take a guest's view for its own."""
        if credentials.token:
            token = self._tokens.use(credentials.token)
            if user := token and self._admitted(token.user):
                return user
            raise BadCredentials("The token is unknown, expired or revoked")
        if not credentials.username:
            raise BadCredentials(
                "The Authorization header holds neither Basic credentials nor a Bearer token"
            )
        self.throttle.check(credentials.username, address)
        proof = self._proof(credentials)
        id, deadline = self._trusted.get(proof, (0, 0.0))
        if deadline > time.monotonic() and (user := self._admitted(id)):
            return user
        try:
            user = self.with_password(credentials.username, credentials.password, address)
        except LoginThrottled:
            raise
        except LoginFailed:
            raise BadCredentials(subject=credentials.username) from None
        if len(self._trusted) >= _TRUSTED:
            self._trusted.clear()
        self._trusted[proof] = user.id, time.monotonic() + _TRUST_TIME
        return user

    def _proof(self, credentials: Credentials) -> bytes:
        """It covers the stored hash, so a new password or username voids it in every process at once."""
        facts = (credentials.username, credentials.password, self._users.hash_of(credentials.username))
        return hmac.digest(self._key, ascii(facts).encode(), "sha256")

    def _enabled(self) -> list[Login]:
        values = self._settings.current()
        methods = (kind(values, self._users) for kind in self.methods.values())
        return sorted((method for method in methods if method.enabled), key=lambda m: m.name != LOCAL)

    def _admitted(self, id: int) -> User | None:
        """The user, unless their login method has been turned off."""
        user = self._users.get(id)
        if user and (user.method == LOCAL or any(method.name == user.method for method in self._enabled())):
            return user
        return None

    def _account(self, method: Login, identity: Identity) -> User | None:
        """None if the name is that of another method's account, which must never be taken over."""
        user = self._users.named(identity.username)
        if user and user.method == method.name and user == _refreshed(user, identity):
            return user
        try:
            with self._store.transaction():
                user = self._users.named(identity.username)
                if user and user.method == method.name:
                    return self._users.update(_refreshed(user, identity))
                new = User(0, identity.username, identity.first_profile, frozenset(), method.name)
                return self._users.add(_refreshed(new, identity))
        except (BadParameter, Conflict) as error:
            log.error(
                "%s vouches for %r, who cannot have an account: %r",
                method.name,
                identity.username,
                str(error),
            )
            return None


def _refreshed(user: User, identity: Identity) -> User:
    profile = user.profile if identity.profile is None else identity.profile
    return replace(user, profile=profile, **identity.details)  # type: ignore[arg-type]
