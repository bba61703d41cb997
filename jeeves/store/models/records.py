"""Tables of records and of what hangs on them."""

from peewee import BigIntegerField, BlobField, CompositeKey, IntegerField, TextField

from jeeves.store.models.accounts import Group
from jeeves.store.models.base import Table, owned_by
from jeeves.store.models.site import Category


class Record(Table):
    """Kept narrow: searches count, filter and sort on this table alone."""

    id = IntegerField(primary_key=True)
    kind = TextField()
    public = IntegerField()  # 1 if the group `all` may see it: a copy of that privilege
    stemmers = IntegerField()  # a bit for each language that its words are stemmed in
    owner = IntegerField(index=True)
    owner_group = IntegerField(null=True)
    rating = IntegerField()
    popularity = IntegerField()
    version = IntegerField()
    facets = BlobField()  # ids of terms
    uuid = TextField(unique=True)
    schema = TextField(column_name="standard")
    source = TextField(index=True)
    node = IntegerField(null=True, index=True)  # the harvesting node that brought it
    created = TextField()
    changed = TextField()  # when the document last changed, here or at its source
    touched = BigIntegerField()  # when anything about it last changed here, in microseconds since 1970
    date_stamp = TextField()  # the document's own, else `created`
    title_key = TextField()
    digest = TextField()

    class Meta:
        # Each order has an index that also says who may see the record, so a page reads no other row.
        indexes = tuple(
            ((*order, "id", "kind", "public"), False)
            for order in ((), ("title_key",), ("changed",), ("date_stamp",), ("popularity",), ("touched",))
        )


class Document(Table):
    record = owned_by(Record, "record", primary_key=True)
    name = TextField(default="")  # a template's own title
    card = BlobField()  # the extracted fields, as packed JSON
    data = BlobField()  # the XML, packed


class Privilege(Table):
    record = owned_by(Record, "record")
    group = owned_by(Group, "group_id")
    operations = IntegerField()  # a bit for each

    class Meta:
        primary_key = CompositeKey("record", "group")
        indexes = ((("group", "operations"), False),)
        without_rowid = True


class RecordCategory(Table):
    record = owned_by(Record, "record")
    category = owned_by(Category, "category", index=True)

    class Meta:
        primary_key = CompositeKey("record", "category")
        without_rowid = True


class Attachment(Table):
    record = owned_by(Record, "record")
    access = TextField()
    name = TextField()
    digest = TextField()  # names the bytes in the files folder
    size = BigIntegerField()
    changed = TextField()

    class Meta:
        primary_key = CompositeKey("record", "access", "name")


class Relation(Table):
    record = owned_by(Record, "record")
    related = owned_by(Record, "related", index=True)

    class Meta:
        primary_key = CompositeKey("record", "related")


class Vote(Table):
    record = owned_by(Record, "record")
    voter = TextField()
    rating = IntegerField()

    class Meta:
        primary_key = CompositeKey("record", "voter")


class Revision(Table):
    """A version that was replaced or deleted. It outlives its record."""

    id = IntegerField(primary_key=True)
    record = IntegerField(index=True)
    uuid = TextField(index=True)
    version = IntegerField()
    deleted = IntegerField()  # 1 if the record went, 0 if a newer version followed
    retired = TextField()
    author = TextField()  # who replaced or deleted it
    node = IntegerField(null=True)
    owner = IntegerField()
    owner_group = IntegerField(null=True)
    title = TextField()
    state = TextField()  # JSON: dates, privileges, categories, files and relations
    data = BlobField()


class Withdrawal(Table):
    """A record that the public could see and no longer can, so that those who copied it can be told."""

    uuid = TextField(primary_key=True)
    touched = BigIntegerField(index=True)
    categories = TextField()  # JSON: their ids
