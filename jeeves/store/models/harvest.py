"""Tables of harvesting. The nodes themselves are in the settings tree."""

from peewee import CompositeKey, IntegerField, TextField

from jeeves.store.models.base import Table, owned_by
from jeeves.store.models.records import Record
from jeeves.store.models.site import Setting


class HarvestPlan(Table):
    node = owned_by(Setting, "node", primary_key=True)
    due = TextField(null=True)  # null while the node is inactive
    memory = TextField(default="{}")  # JSON: what its harvester keeps from one complete run to the next


class HarvestItem(Table):
    """Where a harvested record came from, and how the source described it then."""

    record = owned_by(Record, "record", primary_key=True)
    node = IntegerField(index=True)
    key = TextField()
    stamp = TextField()
    settled = IntegerField()  # 1 if an equal stamp proves equal content
    terms = TextField()  # a digest of the node's options at the time
    held = IntegerField(default=0)  # 1 if gone from the source, and waiting for leave to be removed


class HarvestRun(Table):
    """A run's report. While it is running, the row is also the lease on its node."""

    id = IntegerField(primary_key=True)
    node = owned_by(Setting, "node", index=True)
    status = TextField(index=True)
    dry = IntegerField(default=0)
    queued = TextField()
    started = TextField(default="")
    finished = TextField(default="")
    holder = TextField(default="")
    beat = TextField(default="")
    stopping = IntegerField(default=0)
    expected = IntegerField(null=True)
    counts = TextField(default="{}")  # JSON, by outcome
    address = TextField(default="")  # where the source turned out to be
    error = TextField(default="")  # JSON: id, class and message


class HarvestLine(Table):
    """What a run has to say of one entry."""

    run = owned_by(HarvestRun, "run")
    position = IntegerField()
    outcome = TextField()
    address = TextField()
    stage = TextField()
    cause = TextField()

    class Meta:
        primary_key = CompositeKey("run", "position")
