"""The ways in which an outgoing request or a mail can fail."""

from http.client import responses
from typing import TYPE_CHECKING

from jeeves.errors import BadServerResponse, OperationAborted

if TYPE_CHECKING:
    from jeeves.net.reply import Reply

_PASSING = {408, 425, 429, 500, 502, 503, 504}


class AddressRefused(BadServerResponse):
    """An address that the catalogue may not fetch."""


class Unreachable(BadServerResponse):
    """No whole reply arrived. `passing` says whether another try may help."""

    def __init__(self, message: str, passing: bool = True) -> None:
        super().__init__(message)
        self.passing = passing


class HttpError(BadServerResponse):
    """The server answered with a failure. On an instance, `status` is the remote server's."""

    def __init__(self, reply: "Reply", cause: str = "") -> None:
        status = f"HTTP {reply.status} {responses.get(reply.status, '')}".rstrip()
        super().__init__(f"{reply.address} answered {status}" + (f": {cause}" if cause else ""))
        self.reply = reply
        self.status = reply.status  # type: ignore[misc]
        # SOAP sends its faults, which are considered answers, with status 500.
        fault = reply.status == 500 and reply.media_type == "application/soap+xml"
        self.passing = reply.status in _PASSING and not fault


class Stopped(OperationAborted):
    """The caller's `stop` event was set."""

    summary = "Stopped on request"


class MailFailed(BadServerResponse):
    summary = "The mail could not be sent"
