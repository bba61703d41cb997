"""The services that read and control nodes."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.params import whole_number
from jeeves.errors import BadParameter, JeevesError, MissingParameter
from jeeves.harvest import Node
from jeeves.xml import E, Element
from services.harvesting.shapes import node_element


def _node_request(request: Params, attribute: str) -> Element:
    """The `node` element, which may be the root or its child."""
    element = next(iter(request.elements("node")), request.element)
    if element.get(attribute) is None:
        raise MissingParameter(attribute, element)
    return element


class Get(Service):
    """One node, or all."""

    def run(self, request: Params, context: Context) -> Element:
        site, id = context.site, request.integer("id", None)
        with site.store.snapshot():
            if id is not None:
                return node_element(site, site.harvests.nodes.get(id))
            return E.nodes(node_element(site, node) for node in site.harvests.nodes.all())


class Add(Service):
    """Make an inactive node."""

    def run(self, request: Params, context: Context) -> Element:
        return node_element(context.site, context.site.harvests.nodes.add(_node_request(request, "type")))


class Update(Service):
    """Change what the request names, and nothing else."""

    def run(self, request: Params, context: Context) -> Element:
        element = _node_request(request, "id")
        node = context.site.harvests.nodes.update(whole_number("id", element.get("id")), element)
        return node_element(context.site, node)


class _Control(Service):
    """Does one thing to each of several nodes, and gives each id a status."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        response = E.response()
        for id in request.integers("id"):
            node = context.site.harvests.nodes.find(id)
            response.append(E.id(id, self.act(node, request, context) if node else {"status": "not-found"}))
        return response

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        raise NotImplementedError


class Remove(_Control):
    """Remove nodes, with their records."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        context.site.harvests.nodes.remove(node.id, context.viewer.username)
        return {"status": "ok"}


class Start(_Control):
    """Activate nodes. The first run comes after one interval."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        if node.active:
            return {"status": "already-active"}
        context.site.harvests.nodes.activate(node)
        return {"status": "ok"}


class Stop(_Control):
    """Deactivate nodes, and stop their runs."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        stopped = context.site.harvests.leases.stop(node.id)
        context.site.harvests.nodes.plan(node.id, None)
        return {"status": "ok" if node.active or stopped else "already-inactive"}


class Cancel(_Control):
    """Stop the runs of nodes, and leave the nodes as they are."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        harvests = context.site.harvests
        if not harvests.leases.stop(node.id):
            return {"status": "not-running"}
        if node.active:  # or a run that was due would begin again at once
            harvests.nodes.activate(node)
        return {"status": "ok"}


class Run(_Control):
    """Run nodes now, in the background."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        run = context.site.harvests.request(node.id, request.flag("dryRun"))
        return {"status": "already-running" if run is None else "ok", "run": run}


class Confirm(_Control):
    """Carry out the removals that a run has held."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        removed = context.site.harvests.confirm(node.id, context.viewer.username)
        return {"status": "ok" if removed else "nothing-held", "removed": removed}


class Test(_Control):
    """Try the connection of nodes, as far as their first entry."""

    def act(self, node: Node, request: Params, context: Context) -> dict[str, object]:
        try:
            return {"status": "ok", "expected": context.site.harvests.test(node)}
        except (JeevesError, OSError) as error:
            return {"status": "failed", "message": str(error)}


class Info(Service):
    """What a node's form offers: types, icons and import stylesheets."""

    def run(self, request: Params, context: Context) -> Element:
        site, root = context.site, E.root()
        for kind in request.texts("type"):
            if kind == "icons":
                root.append(E.icons(map(E.icon, site.sources.icons())))
            elif kind == "importStylesheets":
                names = (name.rpartition("/")[2] for name in site.resources.names("xsl/import/*.xsl"))
                root.append(
                    E.stylesheets(E.record(E.id(name), E.name(name.removesuffix(".xsl"))) for name in names)
                )
            elif kind == "types":
                root.append(E.types(map(E.type, sorted(site.harvests.nodes.types))))
            else:
                raise BadParameter("type", kind, "is not one of icons, importStylesheets, types")
        return root
