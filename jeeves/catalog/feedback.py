"""Mails a visitor's message to the site's feedback addresses."""

import logging
import time
from dataclasses import dataclass

from jeeves.catalog.holdings import Holdings
from jeeves.errors import BadParameter, JeevesError, Unavailable
from jeeves.mailboxes import split_addresses

log = logging.getLogger(__name__)

_LONGEST = {"name": 200, "email": 254, "org": 200, "comments": 20_000}
_HOUR, _SENT = "feedback hour", "feedback sent"


@dataclass(frozen=True)
class Letter:
    """The members are named as the form's fields."""

    name: str
    email: str
    org: str
    comments: str

    def __post_init__(self) -> None:
        for field, most in _LONGEST.items():
            if len(getattr(self, field)) > most:
                raise BadParameter(field, reason=f"is longer than {most} characters")
        try:
            (_,) = split_addresses(self.email)
        except ValueError:
            raise BadParameter("email", self.email, "is not one e-mail address") from None


def send(site: Holdings, letter: Letter, record_url: str = "") -> None:
    """The visitor is never a recipient, so the form cannot be used to mail anyone else."""
    if not site.outgoing.can_mail:
        raise Unavailable("The site has no feedback address or no mail server")
    _admit(site)
    facts = {"Name": letter.name, "E-mail": letter.email, "Organisation": letter.org, "Record": record_url}
    head = "".join(f"{label}: {' '.join(value.split())}\n" for label, value in facts.items() if value)
    subject = f"Feedback to {site.sources.own().name} from {' '.join(letter.name.split())}"
    try:
        site.outgoing.mail(site.outgoing.administrators(), subject, f"{head}\n{letter.comments}\n")
    except JeevesError as error:
        log.error("Feedback was not sent: %s", error)  # which names the mail server: not for a visitor
        raise Unavailable("The message could not be sent") from None


def _admit(site: Holdings) -> None:
    store, hour = site.store, _hour()
    with store.transaction():
        sent = store.counter(_SENT) if store.counter(_HOUR) == hour else 0
        if sent >= site.limits.feedback_per_hour:
            raise Unavailable("The site has had too many messages this hour")
        store.set_counter(_HOUR, hour)
        store.set_counter(_SENT, sent + 1)


def _hour() -> int:
    return int(time.time() // 3600)
