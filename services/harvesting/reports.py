"""The services that give past runs, as XML or CSV."""

from enum import Enum

from jeeves.context import Context
from jeeves.dispatch import Download, Params, Result, Service, Streamed
from jeeves.errors import ObjectNotFound
from jeeves.harvest import Line, Outcome
from jeeves.spreadsheets import CSV, csv_lines
from jeeves.xml import E
from services.harvesting.shapes import run_element


class Format(Enum):
    XML = "xml"
    CSV = "csv"


class History(Service):
    """The runs of one node, newest first."""

    def run(self, request: Params, context: Context) -> Result:
        harvests = context.site.harvests
        node = harvests.nodes.get(request.integer("id"))
        reports = harvests.reports.of(node.id, request.integer("limit", None, least=1))
        if request.choice("format", Format, Format.XML) is Format.XML:
            return E.history(map(run_element, reports), node=node.id)
        head = ("run", "status", "dryRun", "started", "finished", "total", *Outcome, "error")
        rows = (
            (
                r.id,
                r.status,
                r.dry,
                r.started,
                r.finished,
                r.total,
                *r.counts.values(),
                r.error.get("message", ""),
            )
            for r in reports
        )
        return Download(f"harvest-history-{node.id}.csv", csv_lines(head, rows), CSV)


class Lines(Service):
    """One run, with a line for each failure, warning, clash and removal."""

    def run(self, request: Params, context: Context) -> Result:
        reports = context.site.harvests.reports
        report = reports.get(request.integer("run"))
        if report is None:
            raise ObjectNotFound(subject=request.integer("run"))
        lines = reports.lines(report.id)
        if request.choice("format", Format, Format.XML) is Format.CSV:
            return Download(f"harvest-run-{report.id}.csv", csv_lines(Line._fields, lines), CSV)
        parts = (
            E.line(line.cause, outcome=line.outcome, address=line.address, stage=line.stage) for line in lines
        )
        return Streamed(run_element(report), parts)
