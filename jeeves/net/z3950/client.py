"""Searches a Z39.50 server, and retrieves what it found."""

import socket
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from io import BufferedReader
from typing import NamedTuple

from jeeves.errors import BadServerResponse
from jeeves.limits import MB, Limits
from jeeves.net.addresses import Account, AddressRule
from jeeves.net.faults import AddressRefused, Unreachable
from jeeves.net.watch import Watch
from jeeves.net.z3950 import ber, messages
from jeeves.net.z3950.ber import Malformed, Node
from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from jeeves.net.z3950.messages import Init, Item, Present, Reason, Records, Search, Syntax, Tag
from jeeves.net.z3950.rpn import Rpn, write_query
from jeeves.net.z3950.target import Target

_RESULT_SET = "default"  # the one name that every server takes


class Found(NamedTuple):
    count: int  # type: ignore[assignment]
    whole: bool  # else the server says that there may be more


class Client:
    """For one thread. It connects when it is first used, and again after a fault."""

    def __init__(
        self,
        target: Target,
        rule: AddressRule,
        limits: Limits,
        account: Account | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        self.target, self._rule, self._limits, self._account = target, rule, limits, account
        self._stop = stop or threading.Event()
        self._link: tuple[socket.socket, BufferedReader] | None = None

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *fault: object) -> None:
        self.close()

    def search(self, query: Rpn) -> Found:
        """The result set takes the place of the last. Raises `Diagnostic` if the server refuses."""
        with self._exchange() as watch:
            request = Search(_RESULT_SET, self.target.databases, write_query(query))
            response = self._ask(watch, request.node())
            refusal, count = Records.read(response).refusal, response.need(23).number
            succeeded, partial = response.need(22).number, response.find(26)
        if not succeeded or count < 0 or (refusal and not count):
            raise refusal or Diagnostic(Condition.UNSPECIFIED_ERROR, "the search failed")
        return Found(count, not (refusal or partial))

    def present(self, start: int, count: int, syntax: Syntax, elements: str = "F") -> Sequence[Item]:
        """Up to `count` items, the first being number `start`. Raises `Diagnostic` if the server refuses."""
        with self._exchange() as watch:
            request = Present(_RESULT_SET, start, count, elements, syntax.value)
            records = Records.read(self._ask(watch, request.node()))
        if records.refusal:
            raise records.refusal
        return records.items[:count]

    def close(self) -> None:
        if self._link:
            with suppress(OSError):
                self._link[0].setblocking(False)
                self._link[0].send(ber.encode(messages.close(Reason.FINISHED)))
            self._drop()

    @contextmanager
    def _exchange(self) -> Iterator[Watch]:
        """Within the deadlines. Faults become ours, and end the connection."""
        try:
            with Watch(str(self.target), self._limits.remote_request_time, self._stop) as watch:
                yield watch
        except BaseException as error:
            self._drop()
            if isinstance(error, TimeoutError):
                cause = (
                    f"nothing came for {self._limits.remote_idle_time:g} seconds (the limit remote_idle_time)"
                )
                raise Unreachable(f"{self.target}: {cause}") from None
            if isinstance(error, OSError):
                raise Unreachable(f"{self.target}: {error.strerror or error}") from None
            if isinstance(error, Malformed):
                raise Unreachable(f"{self.target}: {error}", passing="cut short" in str(error)) from None
            raise

    def _ask(self, watch: Watch, request: Node) -> Node:
        connection, stream = self._link or self._open(watch)
        watch.follow(connection)
        connection.sendall(ber.encode(request))
        if not (opening := stream.peek(1)[:1]):
            raise Unreachable(f"{self.target}: the server closed the connection")
        messages.check_opening(opening)
        response = ber.read(stream.read, min(self._limits.record_size + MB, self._limits.remote_reply_size))
        if response.tag == Tag.CLOSE:
            cause = said.text[:300] if (said := response.find(3)) else f"reason {response.need(211).number}"
            raise Unreachable(f"{self.target}: the server closed the connection: {cause}")
        if response.tag != request.tag + 1:
            raise Malformed(f"the server answered message {request.tag} with message {response.tag}")
        return response

    def _open(self, watch: Watch) -> tuple[socket.socket, BufferedReader]:
        connection = self._connect(watch)
        link = self._link = connection, connection.makefile("rb")
        login = (self._account.username, self._account.password) if self._account else None
        options = frozenset((messages.SEARCH, messages.PRESENT))
        request = Init(frozenset((1, 2, 3)), options, 4 * MB, self._limits.record_size, login=login)
        if not Init.read(self._ask(watch, request.node())).accepted:
            cause = "login refused" if login else "the server refused the connection; it may need a login"
            raise BadServerResponse(f"{self.target}: {cause}")
        return link

    def _connect(self, watch: Watch) -> socket.socket:
        as_web = f"http://{self.target.authority}"  # the rule knows no other scheme
        try:
            addresses = watch.wait_for(lambda: self._rule.addresses(as_web))
        except (AddressRefused, Unreachable) as error:
            error.message = error.message.replace(as_web, str(self.target))
            raise
        failure = OSError("the host has no address")
        for address in addresses:
            watch.check()
            connection = None
            try:
                connection = socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET)
                connection.settimeout(self._limits.remote_idle_time)
                watch.follow(connection)
                connection.connect((address, self.target.port))
                return connection
            except OSError as error:
                failure = error
                if connection:
                    connection.close()
        raise failure

    def _drop(self) -> None:
        for part in self._link or ():
            part.close()
        self._link = None
