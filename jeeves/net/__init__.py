"""Everything that leaves the catalogue: HTTP, SOAP and mail."""

from jeeves.mailboxes import split_addresses
from jeeves.net.addresses import Account, AddressRule, Proxy, shown
from jeeves.net.client import Http
from jeeves.net.faults import AddressRefused, HttpError, MailFailed, Stopped, Unreachable
from jeeves.net.mail import MailServer
from jeeves.net.reply import Reply
from jeeves.net.soap import soap_call

__all__ = [
    "Account",
    "AddressRefused",
    "AddressRule",
    "Http",
    "HttpError",
    "MailFailed",
    "MailServer",
    "Proxy",
    "Reply",
    "Stopped",
    "Unreachable",
    "shown",
    "soap_call",
    "split_addresses",
]
