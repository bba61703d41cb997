"""Finds, or makes, what stands here for a remote site's groups, categories and sources."""

import hashlib
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from urllib.parse import quote

from harvesters.geonetwork.peer import Peer
from jeeves.catalog import Grants, Holdings
from jeeves.errors import BadFormat, BadParameter, BadServerResponse, Conflict
from jeeves.harvest import Node, Run
from jeeves.harvest.node import GRANTABLE
from jeeves.harvest.nodes import Nodes
from jeeves.viewer import ALL_GROUP, INTRANET_GROUP, RESERVED_GROUPS, Operation
from jeeves.xml import Element, local_name, text_of

_LOGO_SIZE = 2 * 1024 * 1024
_LONGEST_SOURCE = 500
_UNKNOWN = "(unknown)"


class Policies:
    """The group copy policies of one run. `info` is the site's reply to xml.info."""

    def __init__(self, site: Holdings, node: Node, run: Run, info: Element) -> None:
        self._node = node
        remote = {text_of(group.find("name")): _labels(group) for group in info.iterfind("groups/group")}
        local = {group.name: group.id for group in site.groups.all()}
        reserved = {name.lower() for name, id in local.items() if id in RESERVED_GROUPS}
        policies = node.policies
        if node.flag("options/createGroups"):
            ordinary = [name for name in remote if name.lower() not in reserved]
            policies = {"all": "copy", **dict.fromkeys(ordinary, "createAndCopy"), **policies}
        self._targets: dict[str, int] = {}
        for name, policy in policies.items():
            if policy == "createAndCopy" and name in remote and name not in local and not run.dry:
                try:
                    local[name] = site.groups.create(name, labels=remote[name])
                except (BadParameter, Conflict) as error:
                    run.warn(name, f"the group could not be created: {error}", "store")
            if name == "all":
                self._targets[name] = INTRANET_GROUP if policy == "copyToIntranet" else ALL_GROUP
            elif local.get(name, INTRANET_GROUP) != INTRANET_GROUP:
                self._targets[name] = local[name]
        self.copies = bool(self._targets)
        shown = sorted((name, id, name in remote) for name, id in self._targets.items())
        # Changes when a group that a policy names comes or goes, here or there.
        self.terms = hashlib.sha256(repr(shown).encode()).hexdigest()[:8]

    def grants(self, privileges: Mapping[str, frozenset[Operation]]) -> Grants:
        """The node's own privileges, and those that the policies copy."""
        grants = dict(self._node.grants)
        for name, held in privileges.items():
            if (group := self._targets.get(name)) is not None:
                grants[group] = grants.get(group, frozenset()) | (held & GRANTABLE)
        return grants


class Categories:
    """Matches categories by name. Any thread may ask."""

    def __init__(self, site: Holdings, run: Run, create: bool) -> None:
        self._site, self._run, self._create = site, run, create and not run.dry
        self._ids: dict[str, int | None] = {category.name: category.id for category in site.categories.all()}
        self._lock = threading.Lock()

    def ids(self, names: Iterable[str]) -> list[int]:
        with self._lock:
            return sorted({id for name in names if (id := self._id(name)) is not None})

    def _id(self, name: str) -> int | None:
        if name not in self._ids and self._create:
            try:
                self._ids[name] = self._site.categories.create(name)
            except (BadParameter, Conflict) as error:
                self._ids[name] = None
                self._run.warn(name, f"the category could not be created: {error}", "store")
        return self._ids.get(name)


class Sources:
    """Keeps the name and logo of each catalogue that the records first came from."""

    def __init__(self, site: Holdings, run: Run, peer: Peer, info: Element) -> None:
        self._site, self._run, self._peer = site, run, peer
        self._listed = {text_of(e.find("uuid")): text_of(e.find("name")) for e in info.iterfind("sources/*")}
        self._known = {source.uuid for source in site.sources.all()}
        self._met = {
            site.sources.own().uuid,
            *(node.uuid for node in Nodes(site).all()),
        }  # not theirs to rename

    @staticmethod
    def is_sound(uuid: str) -> bool:
        return 0 < len(uuid) <= _LONGEST_SOURCE

    def meet(self, uuid: str) -> None:
        if uuid in self._met or self._run.dry or not self.is_sound(uuid):
            return
        self._met.add(uuid)
        if uuid in self._listed:
            name = self._listed[uuid] or _UNKNOWN
            self._site.sources.put(uuid, name)
            with suppress(BadServerResponse, BadFormat):  # the source keeps its old logo, or a pattern
                url = f"{self._peer.base}/images/logos/{quote(uuid, safe='')}.gif"
                self._site.sources.put(uuid, name, self._peer.http.get(url, max_size=_LOGO_SIZE).content)
        elif uuid not in self._known:
            self._site.sources.put(uuid, _UNKNOWN)


def _labels(group: Element) -> dict[str, str]:
    return {local_name(label): text_of(label) for label in group.iterfind("label/*")}
