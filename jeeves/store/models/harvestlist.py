"""Tables of harvest lists: docids, the log, and the schedule of passes. A site itself is a node."""

from peewee import BigIntegerField, CompositeKey, IntegerField, TextField

from jeeves.store.models.base import Table, owned_by
from jeeves.store.models.records import Record


class HarvestlistDocid(Table):
    """Which document a revision number stood for."""

    record = owned_by(Record, "record")
    revision = TextField()
    digest = TextField()

    class Meta:
        primary_key = CompositeKey("record", "revision")


class HarvestlistReport(Table):
    """One harvest of a site or, without a node, one pass over all sites."""

    id = IntegerField(primary_key=True)
    node = IntegerField(null=True, index=True)
    owner = IntegerField(null=True, index=True)  # the site's contact at the time
    during = IntegerField(null=True, index=True)  # the pass
    started = TextField()
    finished = TextField(default="")
    counts = TextField(default="{}")  # JSON, by operation code
    mail_error = TextField(default="")


class HarvestlistEntry(Table):
    report = owned_by(HarvestlistReport, "report")
    id = BigIntegerField()
    date = TextField()
    code = TextField()
    message = TextField()
    details = TextField()  # JSON

    class Meta:
        primary_key = CompositeKey("report", "id")


class HarvestlistSchedule(Table):
    """One row, which all processes share."""

    id = IntegerField(primary_key=True)
    began = TextField(default="")  # when the first of the present processes started
    processes = TextField(default="{}")  # JSON: when each last gave a sign of life
    passes = IntegerField(default=0)  # since `began`
    last = TextField(default="")  # when the latest of them was due
    current = IntegerField(null=True)  # the report of the pass under way
    nodes = TextField(default="[]")  # JSON: those that it waits for
