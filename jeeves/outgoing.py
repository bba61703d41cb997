"""Makes HTTP and Z39.50 clients and sends mail as the site's settings say."""

import threading
from collections.abc import Sequence

from jeeves.errors import OperationAborted
from jeeves.limits import Limits
from jeeves.net import Account, AddressRule, Http, MailServer, Proxy, split_addresses
from jeeves.net.z3950.client import Client
from jeeves.net.z3950.target import Target
from jeeves.store import Settings


class Outgoing:
    def __init__(self, settings: Settings, limits: Limits) -> None:
        self._settings, self._limits = settings, limits
        self.backoff = 1.0  # seconds before the first retry

    def http(
        self,
        own_hosts: Sequence[str] = (),
        account: Account | None = None,
        stop: threading.Event | None = None,
        preemptive: bool = False,
        attempts: int = 4,
    ) -> Http:
        """`own_hosts` are addresses that an Administrator gave. Any other must be public or allowed."""
        values, proxy = self._settings.current(), None
        if values.flag("proxy/use") and values.text("proxy/host"):
            proxy = Proxy(
                values.text("proxy/host"),
                values.number("proxy/port", 80),
                values.text("proxy/username"),
                values.text("proxy/password"),
                tuple(values.items("proxy/bypass")),
            )
        return Http(
            AddressRule(tuple(own_hosts), tuple(values.items("network/allow"))),
            limits=self._limits,
            proxy=proxy,
            account=account,
            ca_file=values.text("network/caFile"),
            stop=stop,
            attempts=attempts,
            backoff=self.backoff,
            preemptive=preemptive,
        )

    def z3950(
        self, target: Target, account: Account | None = None, stop: threading.Event | None = None
    ) -> Client:
        """For a server that an Administrator named. It is reached directly: the proxy carries only HTTP."""
        return Client(target, AddressRule([f"http://{target.authority}"]), self._limits, account, stop)

    def administrators(self) -> list[str]:
        """The feedback addresses."""
        return list(split_addresses(self._settings.current().text("feedback/email")))

    def mail_server(self) -> MailServer | None:
        values = self._settings.current()
        if not values.text("feedback/mailServer/host"):
            return None
        return MailServer(
            values.text("feedback/mailServer/host"),
            values.number("feedback/mailServer/port", 25),
            values.text("feedback/mailServer/username"),
            values.text("feedback/mailServer/password"),
            values.flag("feedback/mailServer/starttls"),
            values.text("network/caFile"),
        )

    @property
    def can_mail(self) -> bool:
        values = self._settings.current()
        return bool(values.text("feedback/mailServer/host") and values.text("feedback/email"))

    def mail(self, to: Sequence[str], subject: str, body: str, cc: Sequence[str] = ()) -> None:
        """Send from the first feedback address. Raises `MailFailed`."""
        server, senders = self.mail_server(), self.administrators()
        if server is None or not senders:
            raise OperationAborted("No mail can be sent: set feedback/email and feedback/mailServer/host")
        server.send(senders[0], to, subject, body, cc)
