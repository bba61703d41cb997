"""Mails the administrators about a run that needs them."""

from itertools import islice

from jeeves.catalog import Holdings
from jeeves.harvest.node import Node
from jeeves.harvest.reports import FAILURES, Outcome, Report, Reports, Status

_LINES = 100


def mail_trouble(site: Holdings, node: Node, report: Report) -> None:
    if report.status not in (Status.FAILED, Status.PARTIAL, Status.HELD) or not site.outgoing.can_mail:
        return
    values = site.settings.current()
    body = [f'The harvest of "{node.name}" that began at {report.started} UTC ended as: {report.status}.', ""]
    if report.error:
        body += [report.error["message"], "No record was removed.", ""]
    if report.blames_source and node.active and not node.flag("options/keepActive"):
        body += ["The node is now inactive. Activate it again when the cause is mended.", ""]
    if held := report.counts[Outcome.HELD]:
        body += [
            f"{held} records are missing from the source. They stay until you confirm their removal.",
            "",
        ]
    body += [report.summary(), ""]
    lines = (
        line
        for line in Reports(site.store).lines(report.id)
        if line.outcome in FAILURES or line.stage == "list"
    )
    body += [f"{line.address} ({line.stage}): {line.cause}" for line in islice(lines, _LINES)]
    body += ["", f"The whole report: {values.base_url}/srv/en/xml.harvesting.report?run={report.id}"]
    subject = f"[{values.text('site/name')}] Harvest {report.status}: {node.name}"
    site.outgoing.mail(site.outgoing.administrators(), " ".join(subject.split()), "\n".join(body))
