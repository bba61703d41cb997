"""The services that read what harvests have left: reports, and documents by docid."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service, Streamed
from jeeves.harvest.lists.log import SECTIONS, Log, LogReport
from jeeves.harvest.lists.revisions import document_of
from jeeves.site import Site
from jeeves.xml import E, Element, parse


def report_element(site: Site, report: LogReport) -> Element:
    node = site.harvests.nodes.find(report.node) if report.node else None
    return E.report(
        E.name(node.name) if node else None,
        E.started(report.started),
        E.finished(report.finished),
        E.errors(report.errors),
        E.warnings(report.warnings),
        E.counts(E(section, report.size(section)) for section in SECTIONS),
        E.mailError(report.mail_error) if report.mail_error else None,
        id=report.id,
        site=report.node,
    )


class Report(Service):
    """One report, with its entries."""

    def run(self, request: Params, context: Context) -> Streamed:
        log = Log(context.site.store)
        report = log.readable(context.viewer, request.integer("id"))
        entries = (
            E.entry((E(name, value) for name, value in entry.fields().items()), section=entry.section)
            for entry in log.entries(report)
        )
        return Streamed(report_element(context.site, report), entries)


class Document(Service):
    """The EML that a docid stands for."""

    def run(self, request: Params, context: Context) -> Element:
        return parse(document_of(context.catalog, request.text("docid")))
