"""Mails a site's report to its contact, and a pass's to the administrators."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from urllib.parse import urlsplit

from jeeves.catalog import Holdings
from jeeves.errors import SetupError
from jeeves.harvest.lists.log import SECTIONS, Log, LogEntry, LogReport
from jeeves.harvest.lists.properties import Properties, properties_of
from jeeves.net import MailFailed, MailServer

log = logging.getLogger(__name__)

_SUBJECT = "Report from Metacat Harvester"  # which contacts' mail filters know
_MOST = 2000  # documents under one heading, or entries of one kind: mail servers refuse large mails
_HEADINGS = {
    "inserted": "Inserted",
    "updated": "Updated",
    "notAccessible": "Not accessible",
    "notUploaded": "Not uploaded",
    "alreadyPresent": "Already present",
}


def mail_report(site: Holdings, report: LogReport, contacts: Sequence[str] = ()) -> None:
    """A mail that cannot be sent is noted on the report, which stays in the log."""
    try:
        properties = properties_of(site)
        if report.node is None and properties.administrators:
            _send(site, properties, report, properties.administrators, ())
        elif contacts:
            _send(site, properties, report, contacts, properties.administrators)
    except (MailFailed, SetupError) as error:
        log.warning("the harvest report %d was not mailed: %s", report.id, error)
        Log(site.store).mail_failed(report.id, str(error))


def _send(
    site: Holdings, properties: Properties, report: LogReport, to: Sequence[str], cc: Sequence[str]
) -> None:
    values, book = site.settings.current(), Log(site.store)
    lines = [
        f"{'Pass over all sites' if report.node is None else 'Harvest of your site'}, {values.text('site/name')}",
        f"Time: {report.started} UTC",
        f"Errors: {report.errors}",
        f"Warnings: {report.warnings}",
        *(_of_pass if report.node is None else _of_site)(book, report, properties),
        "",
        f"The whole report: {values.base_url}/srv/en/harvestlist.report?id={report.id}",
    ]
    senders = (*properties.administrators, *site.outgoing.administrators(), *to)
    subject = f"{_SUBJECT}: {report.started}"
    _server(site, properties).send(senders[0], to, subject, "\n".join(lines), [a for a in cc if a not in to])


def _server(site: Holdings, properties: Properties) -> MailServer:
    """The catalogue's own, with its login, unless smtpServer names another."""
    own = site.outgoing.mail_server()
    named = urlsplit(f"//{properties.smtp_server or 'localhost'}")
    if own and (
        not properties.smtp_server or (named.hostname, named.port or own.port) == (own.host, own.port)
    ):
        return own
    return MailServer(
        named.hostname or "", named.port or 25, ca_file=site.settings.current().text("network/caFile")
    )


def _of_site(book: Log, report: LogReport, properties: Properties) -> Iterator[str]:
    for section, codes in SECTIONS.items():
        if size := report.size(section):
            yield from ("", f"{_HEADINGS[section]} ({size}):")
            listed = (f"  {entry.message}" for entry in book.entries(report) if entry.code in codes)
            yield from islice(listed, _MOST)
            yield from [f"  and {size - _MOST} more"] * (size > _MOST)
    yield from _blocks((entry for entry in book.entries(report) if entry.code.needs_attention), properties)


def _of_pass(book: Log, report: LogReport, properties: Properties) -> Iterator[str]:
    parts = book.parts(report.id)
    yield f"Sites harvested: {len(parts)}"
    yield from (
        f"The contact of site {part.node} was not mailed: {part.mail_error}"
        for part in parts
        if part.mail_error
    )
    yield from _blocks(book.entries(report), properties)


def _blocks(entries: Iterable[LogEntry], properties: Properties) -> Iterator[str]:
    """Entries of success never crowd out errors."""
    seen = [0, 0]
    for entry in entries:
        seen[entry.code.status] += 1
        if seen[entry.code.status] <= _MOST:
            yield ""
            for name, value in entry.fields(properties.others).items():
                yield f"{name + ':':22}{' '.join(str(value).split())}"
    if left_out := sum(max(0, count - _MOST) for count in seen):
        yield from ("", f"{left_out} more entries are left out of this mail.")
