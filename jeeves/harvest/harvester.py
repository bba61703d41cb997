"""The contract of a harvester type: list a source's entries, and fetch one. The engine does the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from jeeves.catalog import Attachment, Grants, Holdings, Kind
from jeeves.harvest.node import Node, Option
from jeeves.harvest.notices import mail_trouble
from jeeves.harvest.reports import Outcome, Report, Status
from jeeves.harvest.run import Run
from jeeves.net import Account, Http, Reply
from jeeves.plugins import Plugin
from jeeves.xml import Element


class Known(NamedTuple):
    """What an earlier run stored for a key."""

    key: str
    record: int
    uuid: str
    stamp: str
    trusted: bool  # an equal stamp proves that there is nothing new to store
    same_terms: bool  # the node's options are as they were then


@dataclass(frozen=True)
class Harvested:
    """A fetched record. For what is left at None, the node's options or the catalogue decide."""

    document: bytes | Element
    identifier: str = ""  # to store it under; by default the document's own, else one made from the key
    stamp: str | None = None  # these two replace the entry's, where only fetching reveals them
    modified: str | None = None
    source: str | None = None
    owner: int | None = None
    owner_group: int | None = None
    kind: Kind | None = None
    created: str | None = None
    changed: str | None = None
    rating: int | None = None
    popularity: int | None = None
    grants: Grants | None = None
    categories: Sequence[int] | None = None  # beside the node's
    attachments: Sequence[Attachment] | None = None  # their bytes must already be in `site.files`
    warnings: tuple[str, ...] = ()
    fallback: str = ""  # the identifier for a document without one, in place of one made from the key


@dataclass(frozen=True)
class Entry:
    """One line of a source's listing. With neither `stamp` nor `modified`, it is fetched and compared."""

    key: str  # its lasting name at the source. A key that is listed again is passed over
    stamp: str = ""  # anything that changes when the record does, such as an ETag
    modified: str = ""  # a date, as the source wrote it
    address: str = ""  # for reports; the key by default
    identifier: str = ""  # the record's, where the listing gives it
    content: Harvested | None = None  # where the listing holds the whole record
    deleted: bool = False  # the source says that it has withdrawn the record
    detail: Any = None  # whatever else `fetch` needs
    known: Known | None = None  # filled in by the engine

    @property
    def place(self) -> str:
        return self.address or self.key


class Harvester(Plugin):
    """One instance serves one run. `fetch` is called from several threads at once, the rest from one."""

    name: ClassVar[str] = ""
    aliases: ClassVar[tuple[str, ...]] = ()
    options: ClassVar[tuple[Option, ...]] = (Option("site/url", required=True),)
    search_options: ClassVar[tuple[Option, ...]] = ()  # the members of each `search`
    takes_policies: ClassVar[bool] = False  # has copy policies for remote groups
    removes_missing: ClassVar[bool] = True  # a record that a complete listing lacks is removed
    scheduled: ClassVar[bool] = True  # else a chore of its own starts the nodes that are due
    fetchers: ClassVar[int] = 4
    preemptive: ClassVar[bool] = False  # sends its account by HTTP Basic without being asked
    precedence: ClassVar[int] = 50  # `jeeves harvest URL` asks the types to recognise it, lowest first

    def __init__(self, node: Node, run: Run, site: Holdings) -> None:
        self.node, self.run, self.site = node, run, site

    def entries(self) -> Iterator[Entry]:
        """The whole listing. Raise if it fails, or call `run.incomplete` to go on with a part of it."""
        raise NotImplementedError

    def fetch(self, entry: Entry) -> Harvested | None:
        """One record; None if the source says that `entry.known` is still right. An error costs this entry."""
        raise NotImplementedError

    def is_current(self, entry: Entry, known: Known, stamp: str) -> bool:
        """Whether the entry needs no fetching. `stamp` is what the engine would store for it."""
        return known.trusted and known.stamp == stamp

    def is_gone(self, known: Known) -> bool:
        """A last check on a record that the listing lacked, for sources whose listings can skip one."""
        return True

    def stored(self, entry: Entry, outcome: Outcome) -> None:
        """Told what became of each entry that was fetched and read, once that is committed."""

    def ended(self, report: Report) -> None:
        """Called inside the transaction that ends each run but a dry one, to store what goes with it."""

    def next_due(self, report: Report, now: datetime) -> datetime | None:
        """When an active node runs again. None makes it inactive."""
        gives_up = report.blames_source and not self.node.flag("options/keepActive")
        has_run = report.status is not Status.FAILED or report.blames_source
        if gives_up or (has_run and self.node.flag("options/oneRunOnly")):
            return None
        return now + timedelta(minutes=self.node.number("options/every", 90))

    def finished(self, report: Report) -> None:
        """Called after each run but a dry one. By default, trouble is mailed to the administrators."""
        mail_trouble(self.site, self.node, report)

    def close(self) -> None:
        if "http" in vars(self):
            self.http.close()

    @classmethod
    def first_due(cls, node: Node, now: datetime) -> datetime:
        """When a node runs that has just been made active, or given a new interval."""
        return now + timedelta(minutes=node.number("options/every", 90))

    @classmethod
    def address(cls, node: Node) -> str:
        """The source's address."""
        return node.url

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        """The options, by path, of a new node for an address."""
        return {"site/url": url}

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        """Whether the address is a source of this type. `reply` is its answer to a plain GET, if it gave one."""
        return False

    @property
    def is_local(self) -> bool:
        """Whether `fetch` never waits for a network, and so gains nothing from threads."""
        return False

    @property
    def own_hosts(self) -> Sequence[str]:
        """Addresses that an Administrator gave, and that are reached even on a private network."""
        return [self.address(self.node)]

    @cached_property
    def account(self) -> Account | None:
        if not self.node.flag("site/useAccount"):
            return None
        password = self.site.secrets.reveal(self.node.text("site/useAccount/password"))
        return Account(self.node.text("site/useAccount/username"), password)

    @cached_property
    def http(self) -> Http:
        """A client with the site's proxy, limits and retries, that stops when the run is stopped."""
        return self.site.outgoing.http(self.own_hosts, self.account, self.run.stop, self.preemptive)
