"""The list of nodes, one node with its runs, a run's report, a node's removed records, and their buttons."""

from enum import Enum
from itertools import islice

from jeeves.catalog.versions import Versions
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.results import as_element
from jeeves.errors import ObjectNotFound
from jeeves.harvest import Node, Report
from jeeves.net import shown
from jeeves.xml import E, Element
from services.harvesting import nodes
from services.harvesting.shapes import run_element

_RUNS, _HELD, _PAGE = 30, 20, 100  # how many of each a page shows


def type_strings(name: str, context: Context) -> Element:
    """What `loc/<language>/harvesting/<type>.xml` says. A type without that file goes by its own name."""
    file, site = f"harvesting/{name}.xml", context.site
    written = any(site.resources.find(f"loc/{code}/{file}") for code in ("en", context.language))
    strings = site.strings.load(file, context.language) if written else E.strings()
    return E.type(list(strings), E.name(name) if strings.find("name") is None else None, id=name)


def node_summary(node: Node, context: Context) -> Element:
    harvests = context.site.harvests
    kind = harvests.nodes.types.get(node.type)
    last = harvests.reports.last(node.id)
    return E.node(
        E.name(node.name or f"{node.type} {node.id}"),
        E.type(type_strings(node.type, context).findtext("name")),
        E.address(shown(kind.address(node) if kind else node.url)),
        E.nextRun(harvests.nodes.next_run(node.id)),
        E.current(_run(harvests.reports.under_way(node.id))),
        E.last(_run(last) if last and not last.under_way else None),
        id=node.id,
        uuid=node.uuid,
        active=node.active,
        records=harvests.nodes.size(node.id),
        held=len(harvests.held(node.id)),
    )


def _run(report: Report | None) -> Element | None:
    if report is None:
        return None
    element = run_element(report)
    element.set("failures", str(report.failures))
    return element


def _paging(page: int, found: int) -> dict[str, int]:
    """`found` may count one item of the next page."""
    return {"page": page, "pages": page + (found > _PAGE)}


class List(Service):
    """Every node, by name."""

    def run(self, request: Params, context: Context) -> Element:
        with context.site.store.snapshot():
            listed = sorted(context.site.harvests.nodes.all(), key=lambda node: node.name.casefold())
            return E.response([node_summary(node, context) for node in listed])


class Show(Service):
    """One node, with its latest runs and the first of the records whose removal is held."""

    def run(self, request: Params, context: Context) -> Element:
        site, harvests = context.site, context.site.harvests
        with site.store.snapshot():
            node = harvests.nodes.get(request.integer("id"))
            held = context.catalog.visible(site.records.get(harvests.held(node.id)[:_HELD]))
            cards = site.records.cards([record.id for record in held])
            return E.response(
                node_summary(node, context),
                E.runs(map(_run, harvests.reports.of(node.id, _RUNS))),
                E.held(E.record(cards[r.id].title or r.uuid, uuid=r.uuid) for r in held),
            )


class ShowReport(Service):
    """One run, and a page of its lines."""

    def run(self, request: Params, context: Context) -> Element:
        harvests, page = context.site.harvests, request.integer("page", 1, least=1, most=1_000_000)
        with context.site.store.snapshot():
            report = harvests.reports.get(request.integer("run"))
            if report is None:
                raise ObjectNotFound(subject=request.integer("run"))
            lines = list(islice(harvests.reports.lines(report.id, (page - 1) * _PAGE), _PAGE + 1))
            return E.response(
                _paging(page, len(lines)),
                node_summary(harvests.nodes.get(report.node), context),
                _run(report),
                (E.line(n.cause, outcome=n.outcome, address=n.address, stage=n.stage) for n in lines[:_PAGE]),
            )


class Removed(Service):
    """A page of the records that a node once had."""

    def run(self, request: Params, context: Context) -> Element:
        node = context.site.harvests.nodes.get(request.integer("id"))
        page = request.integer("page", 1, least=1, most=1_000_000)
        found = list(islice(Versions(context.catalog).deleted(node.id), (page - 1) * _PAGE, page * _PAGE + 1))
        return E.response(
            _paging(page, len(found)),
            node_summary(node, context),
            (E.record(r.title or r.record.uuid, id=r.record.id, removed=r.retired) for r in found[:_PAGE]),
        )


class Restore(Service):
    """Bring back the chosen records of a node or, with `all`, every one."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        versions, node, local = Versions(context.catalog), request.integer("id"), request.flag("local")
        if request.flag("all"):
            restored, skipped = versions.restore_node(node, local)
            count, done = (len(skipped), "notRestored") if skipped else (len(restored), "restored")
        else:
            count, done = len(versions.restore(request.integers("record"), local)), "restored"
        return E.response(E.id(node), E.done(done), E.n(count))


class Action(Enum):
    ACTIVATE = "activate"
    DEACTIVATE = "deactivate"
    RUN = "run"
    DRY_RUN = "dryRun"
    STOP = "stop"
    REMOVE = "remove"
    CONFIRM = "confirm"


# The handler of each action, and the key of the message that follows it.
_ACTIONS: dict[Action, tuple[type[Service], str]] = {
    Action.ACTIVATE: (nodes.Start, "activated"),
    Action.DEACTIVATE: (nodes.Stop, "deactivated"),
    Action.RUN: (nodes.Run, "started"),
    Action.DRY_RUN: (nodes.Run, "started"),
    Action.STOP: (nodes.Cancel, "stopped"),
    Action.REMOVE: (nodes.Remove, "sourcesRemoved"),
    Action.CONFIRM: (nodes.Confirm, "confirmed"),
}


class Control(Service):
    """Do one thing to the chosen nodes, and say where to go next."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        action, ids = request.choice("do", Action), request.integers("id")
        handler, done = _ACTIONS[action]
        reply = as_element(handler({}).run(Params.of(id=ids, dryRun=action is Action.DRY_RUN), context))
        changed = reply.findall("id[@status='ok']")
        return E.response(
            E.done(done if ids else "noneChosen"),
            E.n(sum(int(id.get("removed", 1)) for id in changed)),
            E.node(ids[0]) if ids and request.flag("stay") and action is not Action.REMOVE else None,
            E.report(changed[0].get("run")) if changed and action is Action.DRY_RUN else None,
        )
