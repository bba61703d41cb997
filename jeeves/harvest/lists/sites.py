"""A site is a node of the type `harvestlist`. Here its contact registers, changes and unregisters it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from urllib.parse import urlsplit

from jeeves import dates
from jeeves.accounts import User
from jeeves.catalog import Holdings
from jeeves.errors import BadParameter, MissingParameter, ObjectNotFound, OperationNotAllowed
from jeeves.harvest.addresses import with_values
from jeeves.harvest.harvests import Harvests
from jeeves.harvest.node import Node, Option
from jeeves.net import AddressRefused, AddressRule, Unreachable, shown, split_addresses
from jeeves.store import declared
from jeeves.xml import E

TYPE = "harvestlist"
LAST_HARVEST = "info/lastHarvest"
_UNREGISTERED = "info/unregistered"  # the status that the node had when its contact left
_DAYS = {"days": 1, "weeks": 7, "months": 30}
_MOST_ADDRESSES, _LONGEST_URL = 20, 2000


def _list_address(value: str) -> str:
    if "@" in urlsplit(declared.web_address(value)).netloc:
        raise ValueError("must not hold a user name or password")
    if len(value) > _LONGEST_URL:
        raise ValueError(f"is longer than {_LONGEST_URL} characters")
    return value


def _contact_addresses(value: str) -> str:
    try:
        addresses = split_addresses(value)
    except ValueError as error:
        raise ValueError(f"cannot be used: {error}") from None
    if not 0 < len(addresses) <= _MOST_ADDRESSES:
        raise ValueError(f"must hold from 1 to {_MOST_ADDRESSES} addresses")
    return ", ".join(addresses)


def _unit(value: str) -> str:
    if (unit := value.lower().removesuffix("s") + "s") not in _DAYS:
        raise ValueError(f"is not one of {', '.join(_DAYS)}")
    return unit


# What a contact may set, by the name of the parameter.
REGISTRATION = {
    "documentListURL": Option("site/url", "", _list_address, ("site/documentListURL",), required=True),
    "contactEmail": Option("site/contactEmail", "", _contact_addresses, clearable=True),
    "updateFrequency": Option("options/updateFrequency", "1", declared.between(1, 99)),
    "unit": Option("options/unit", "days", _unit),
}
OWNER = Option("site/owner", "", declared.between(1, 2**31 - 1), clearable=True)


@dataclass(frozen=True)
class HarvestSite:
    """A node, read as a site. Its dates are days in UTC."""

    node: Node

    @property
    def owner(self) -> int | None:
        """The contact's account. A node that an Administrator made need not have one."""
        return self.node.number(OWNER.path) or None

    @property
    def contacts(self) -> list[str]:
        return split_addresses(self.node.text("site/contactEmail"))

    @property
    def registered(self) -> bool:
        return self.node.active or not self.node.text(_UNREGISTERED)

    @property
    def interval(self) -> timedelta:
        days = _DAYS[self.node.text("options/unit", "days")]
        return timedelta(days=days * self.node.number("options/updateFrequency", 1))

    def due(self, now: datetime) -> datetime:
        """One interval after the last harvest, or today if that is later."""
        today = now.replace(hour=0, minute=0, second=0, microsecond=0)
        last = dates.read(self.node.text(LAST_HARVEST))
        return max(today, last.first + self.interval) if last else today

    def schedule(self, next_run: str) -> dict[str, str]:
        """By the names that replies and reports give them."""
        return {
            **{name: self.node.text(option.path) for name, option in REGISTRATION.items()},
            "dateLastHarvest": self.node.text(LAST_HARVEST),
            "dateNextHarvest": next_run[:10],
        }

    def __str__(self) -> str:
        return shown(self.node.url)


class Sites:
    """Each account has one site. Its node outlives the registration, since the records hang on it."""

    def __init__(self, site: Holdings, harvests: Harvests) -> None:
        self._site, self._harvests, self._nodes = site, harvests, harvests.nodes

    def of(self, user: int) -> HarvestSite | None:
        """Registered or not."""
        query = (
            "SELECT n.id FROM setting o JOIN setting s ON s.id = o.parent JOIN setting n ON n.id = s.parent "
            "WHERE o.name = 'owner' AND o.value = ? AND s.name = 'site' AND n.value = ? ORDER BY n.id"
        )
        found = (self._nodes.find(id) for (id,) in self._site.store.sql(query, (str(user), TYPE)).fetchall())
        return next((HarvestSite(node) for node in found if node), None)

    def register(self, user: User, given: Mapping[str, str]) -> HarvestSite:
        """Or change what `given` names of the registration. Call outside a transaction: a name is looked up."""
        values = {REGISTRATION[name].path: self._checked(name, value) for name, value in given.items()}
        with self._site.store.transaction():
            old = self.of(user.id)
            for name in ("documentListURL", "contactEmail"):
                if name not in given and not (old and old.registered):
                    raise MissingParameter(name)
            if old:
                node = self._nodes.update(old.node.id, with_values(E.node(), values))
            else:
                name = user.organisation or urlsplit(values["site/url"]).hostname or ""
                values |= {"site/name": name, OWNER.path: str(user.id)}
                node = self._nodes.add(with_values(E.node(type=TYPE), values))
            if old is None or node.active or node.text(_UNREGISTERED) == "active":  # else it is suspended
                self._nodes.activate(node)
            self._nodes.set(node.id, _UNREGISTERED, "")
            return HarvestSite(self._nodes.get(node.id))

    def unregister(self, user: int) -> None:
        """The records and the reports stay."""
        with self._site.store.transaction():
            node = self._registered(user).node
            self._nodes.set(node.id, _UNREGISTERED, node.text("options/status"))
            self._nodes.plan(node.id, None)
            self._harvests.leases.stop(node.id)

    def harvest_now(self, user: int) -> None:
        node = self._registered(user).node
        if not node.active:
            raise OperationNotAllowed("An Administrator has suspended the harvests of this site")
        self._harvests.request(node.id)

    def _registered(self, user: int) -> HarvestSite:
        found = self.of(user)
        if found is None or not found.registered:
            raise ObjectNotFound("You have no registered site")
        return found

    def _checked(self, name: str, value: str) -> str:
        if not value:
            raise BadParameter(name)
        try:
            checked = REGISTRATION[name].check(value)
            if name == "documentListURL":
                with suppress(Unreachable):  # the name may exist by the first harvest, which checks it again
                    AddressRule((), self._site.settings.current().items("network/allow")).check(checked)
        except ValueError as error:
            raise BadParameter(name, shown(value), str(error)) from None
        except AddressRefused as error:
            raise BadParameter(name, shown(value), error.message.removeprefix(f"{shown(value)} ")) from None
        return checked
