"""Nodes and their runs as clients' XML."""

from jeeves.harvest import Node, Outcome, Report
from jeeves.site import Site
from jeeves.store import MASK, Branch
from jeeves.xml import E, Element

_COUNTED = [outcome for outcome in Outcome if outcome is not Outcome.WARNING]


def node_element(site: Site, node: Node) -> Element:
    """The node's settings through its type's stylesheet, and then its state."""
    sheet = f"xml/harvesting/{node.type}.xsl"
    element = site.stylesheets.transform(
        sheet if site.stylesheets.exists(sheet) else "xml/harvesting/common.xsl", _settings(node.branch)
    )
    harvests = site.harvests
    last, current = harvests.reports.last(node.id), harvests.reports.under_way(node.id)
    element.append(
        E.info(
            E.lastRun(node.text("info/lastRun")),
            E.running(current is not None),
            None if last is None else _result(last),
            E.nextRun(harvests.nodes.next_run(node.id)),
            E.records(harvests.nodes.size(node.id)),
            E.held(len(harvests.held(node.id))),
            (run_element(report) for report in [current or last] if report),
        )
    )
    if last and last.error:
        element.append(_error(last))
    return element


def run_element(report: Report) -> Element:
    return E.run(
        E.queued(report.queued),
        E.started(report.started),
        E.finished(report.finished),
        E.expected(report.expected),
        E.address(report.address),
        _result(report),
        _error(report) if report.error else None,
        id=report.id,
        node=report.node,
        status=report.status.value,
        dryRun=report.dry,
    )


def _result(report: Report) -> Element:
    return E.result(E.total(report.total), (E(outcome.value, report.counts[outcome]) for outcome in _COUNTED))


def _error(report: Report) -> Element:
    error = report.error
    return E.error(
        E.code(error["id"]),
        E.message(error["message"]),
        E("class", error["class"]),
        E.stack(),
        id=error["id"],
    )


def _settings(branch: Branch) -> Element:
    """What a type's stylesheet receives: an element for each key, with its `value`."""
    value = MASK if branch.name == "password" and branch.value else branch.value
    return E(branch.name, map(_settings, branch.children), value=value, id=branch.id)
