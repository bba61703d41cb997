"""Sends plain-text mail through the site's SMTP server."""

import smtplib
import socket
import ssl
from base64 import b64encode
from collections.abc import Iterable
from contextlib import closing, suppress
from dataclasses import dataclass, field
from email.errors import MessageError
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime, make_msgid

from jeeves import dates
from jeeves.errors import BadServerCertificate
from jeeves.mailboxes import mailboxes, one_line
from jeeves.net.faults import MailFailed
from jeeves.net.tls import trust
from jeeves.xml import clean

TIMEOUT = 30
IMPLICIT_TLS_PORT = 465


@dataclass(frozen=True)
class MailServer:
    """Port 465 speaks TLS from the start. With `starttls`, nothing is sent unless the server offers it."""

    host: str
    port: int = 25
    username: str = ""
    password: str = field(default="", repr=False)
    starttls: bool = False
    ca_file: str = ""

    def send(
        self, sender: str, to: str | Iterable[str], subject: str, body: str, cc: str | Iterable[str] = ()
    ) -> None:
        """Raises MailFailed unless the server takes the mail for every recipient."""
        if not self.host:
            raise MailFailed("No mail server is set (the setting system/feedback/mailServer/host)")
        try:
            message = _compose(sender, to, subject, body, cc)
        except (ValueError, MessageError) as error:
            raise MailFailed(f"The mail cannot be sent: {error}") from None
        server = f"The mail server {self.host}:{self.port}"
        try:
            refused = self._deliver(message)
        except smtplib.SMTPRecipientsRefused as error:
            raise MailFailed(f"{server} refused {', '.join(error.recipients)}") from None
        except smtplib.SMTPAuthenticationError:
            raise MailFailed(f"{server} refused the login") from None
        except smtplib.SMTPResponseException as error:
            said = error.smtp_error
            text = said.decode(errors="replace") if isinstance(said, bytes) else said
            raise MailFailed(f"{server} answered {error.smtp_code} {text}") from None
        except ssl.SSLCertVerificationError as error:
            raise MailFailed(
                f"{server} has a certificate that is not trusted: {error.verify_message}"
            ) from None
        except (OSError, UnicodeError, OverflowError, BadServerCertificate) as error:
            raise MailFailed(f"{server} cannot be used: {getattr(error, 'strerror', '') or error}") from None
        if refused:
            raise MailFailed(f"{server} refused {', '.join(refused)}; the others were sent the mail")

    def _deliver(self, message: EmailMessage) -> list[str]:
        name = socket.gethostname()  # smtplib's default asks DNS, which can take many seconds
        implicit = self.port == IMPLICIT_TLS_PORT
        with closing(
            smtplib.SMTP_SSL(self.host, self.port, name, timeout=TIMEOUT, context=trust(self.ca_file))
            if implicit
            else smtplib.SMTP(self.host, self.port, name, timeout=TIMEOUT)
        ) as smtp:
            if self.starttls and not implicit:
                smtp.starttls(context=trust(self.ca_file))
            if self.username:
                self._log_in(smtp)
            refused = smtp.send_message(message)
            with suppress(OSError):  # the mail is accepted, however the farewell goes
                smtp.quit()
        return list(refused)

    def _log_in(self, smtp: smtplib.SMTP) -> None:
        if (self.username + self.password).isascii():
            smtp.login(self.username, self.password)
            return
        # smtplib sends only ASCII, although PLAIN carries UTF-8 (RFC 4616).
        smtp.ehlo_or_helo_if_needed()
        code, said = smtp.docmd(
            "AUTH", "PLAIN " + b64encode(f"\0{self.username}\0{self.password}".encode()).decode()
        )
        if code != 235:
            raise smtplib.SMTPAuthenticationError(code, said)


def _compose(
    sender: str, to: str | Iterable[str], subject: str, body: str, cc: str | Iterable[str]
) -> EmailMessage:
    senders, recipients, copies = mailboxes(sender), mailboxes(to), mailboxes(cc)
    if len(senders) != 1:
        raise ValueError("it needs exactly one sender's address")
    if not recipients and not copies:
        raise ValueError("it has no recipient")
    message = EmailMessage(SMTP.clone(cte_type="7bit"))
    message["From"] = senders[0]
    for header, addresses in (("To", recipients), ("Cc", copies)):
        if addresses:
            message[header] = addresses
    message["Subject"] = one_line(subject)
    message["Date"] = format_datetime(dates.now())
    message["Message-ID"] = make_msgid(domain=senders[0].domain)
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(clean(body), cte="quoted-printable")
    return message
