"""The site's nodes, and when each is due."""

import json
import uuid
from datetime import datetime
from typing import Any

from jeeves import dates
from jeeves.catalog import Holdings
from jeeves.catalog.reader import in_chunks
from jeeves.errors import BadParameter, ObjectNotFound
from jeeves.harvest.forms import NodeChanges, read_node
from jeeves.harvest.harvester import Harvester
from jeeves.harvest.node import Node
from jeeves.store import Branch, Tree
from jeeves.store.models.harvest import HarvestPlan as Plan
from jeeves.store.tree import HARVESTING
from jeeves.xml import Element


class Nodes:
    """It checks no rights."""

    def __init__(self, site: Holdings) -> None:
        self._site, self._store, self._tree = site, site.store, Tree(site.store)
        self.types = site.registry.of(Harvester)

    def type(self, name: str) -> type[Harvester]:
        """By any of its names, in any letter case."""
        for kind in self.types.values():
            if name.lower() in (spelling.lower() for spelling in (kind.name, *kind.aliases)):
                return kind
        raise BadParameter("type", name, f"is not one of {', '.join(sorted(self.types))}")

    def all(self) -> list[Node]:
        top = self._tree.read(HARVESTING)
        return [Node(branch.id or 0, branch.value, branch) for branch in (top.all("node") if top else ())]

    def find(self, id: int) -> Node | None:
        query = "SELECT 1 FROM setting WHERE id = ? AND parent = ?"
        branch = self._tree.read(id) if self._store.sql(query, (id, HARVESTING)).fetchall() else None
        return Node(id, branch.value, branch) if branch else None

    def get(self, id: int) -> Node:
        if node := self.find(id):
            return node
        raise ObjectNotFound(subject=id)

    def add(self, request: Element) -> Node:
        """From a client's `node` element. A new node is inactive."""
        kind = self.type(request.get("type", ""))
        with self._store.transaction():
            changes = read_node(self._site, kind, request, None)
            id = self._tree.add(HARVESTING, Branch("node", kind.name))
            self._store.run(Plan.insert(node=id))
            own = {"site/uuid": str(uuid.uuid4()), "options/status": "inactive", "info/lastRun": ""}
            return self._apply(id, NodeChanges({"site/name": "", **own, **changes.values}, changes.branches))

    def update(self, id: int, request: Element) -> Node:
        with self._store.transaction():
            old = self.get(id)
            kind = self.type(old.type)
            if request.get("type") and self.type(request.get("type")) is not kind:
                raise BadParameter("type", request.get("type"), "cannot be changed once a node exists")
            node, now = self._apply(id, read_node(self._site, kind, request, old)), dates.now()
            if node.active and kind.first_due(node, now) != kind.first_due(old, now):
                self.plan(id, kind.first_due(node, now))
            return node

    def set(self, id: int, path: str, value: str) -> None:
        """Store one value unchecked."""
        self._tree.set(id, path, value)

    def remove(self, id: int, author: str) -> None:
        """With its records, which stay in the history, its reports and its logo."""
        node = self.get(id)
        with self._store.transaction():
            self.plan(id, None)
            self._store.sql(
                "DELETE FROM harvest_run WHERE node = ?", (id,)
            )  # a run under way loses its lease
        for chunk in in_chunks(self.records(id)):  # others may write in between
            self._site.writer.remove(chunk, author)
        with self._store.transaction():
            self._site.writer.remove(self.records(id), author)
            self._site.sources.remove(node.uuid)
            self._tree.remove(id)

    def records(self, id: int) -> list[int]:
        return [row[0] for row in self._store.sql("SELECT id FROM record WHERE node = ? ORDER BY id", (id,))]

    def size(self, id: int) -> int:
        return self._store.sql("SELECT count(*) FROM record WHERE node = ?", (id,)).fetchall()[0][0]

    def activate(self, node: Node) -> None:
        self.plan(node.id, self.type(node.type).first_due(node, dates.now()))

    def plan(self, id: int, due: datetime | None) -> None:
        """Set when a node next runs. None makes it inactive."""
        with self._store.transaction():
            if self._store.run(Plan.update(due=due and dates.write(due)).where(Plan.node == id)):
                self._tree.set(id, "options/status", "active" if due else "inactive")

    def next_run(self, id: int) -> str:
        return next(iter(self._store.column(Plan.select(Plan.due).where(Plan.node == id))), None) or ""

    def due(self) -> list[int]:
        """Those for the scheduler to start: they are due, and have no run under way."""
        unscheduled = {name for name, kind in self.types.items() if not kind.scheduled}
        query = (
            "SELECT node, value FROM harvest_plan JOIN setting ON id = node WHERE due <= ? AND node NOT IN "
            "(SELECT node FROM harvest_run WHERE status IN ('queued', 'running')) ORDER BY due"
        )
        return [id for id, kind in self._store.sql(query, (dates.stamp(),)) if kind not in unscheduled]

    def memory(self, node: Node) -> dict[str, Any]:
        kept = json.loads(
            next(iter(self._store.column(Plan.select(Plan.memory).where(Plan.node == node.id))), "{}")
        )
        return kept["values"] if kept.get("terms") == node.terms else {}

    def remember(self, node: Node, values: dict[str, Any]) -> None:
        memory = json.dumps({"terms": node.terms, "values": values})
        self._store.run(Plan.update(memory=memory).where(Plan.node == node.id))

    def _apply(self, id: int, changes: NodeChanges) -> Node:
        for path, value in changes.values.items():
            self._tree.set(id, path, value)
        for name, branches in changes.branches.items():
            self._tree.replace(id, name, branches)
        node, sources = self.get(id), self._site.sources
        sources.clear_logo(node.uuid)
        sources.put(node.uuid, node.name, sources.icon(node.text("site/icon")))
        return node
