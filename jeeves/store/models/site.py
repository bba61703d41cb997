"""Tables about the site itself."""

from peewee import BigIntegerField, BlobField, IntegerField, TextField

from jeeves.store.models.base import Table


class Counter(Table):
    """The format version, the generation of the settings, and the last id given out of each kind."""

    name = TextField(primary_key=True)
    value = BigIntegerField()


class Setting(Table):
    """One node of the settings tree. Siblings are in order of id."""

    id = IntegerField(primary_key=True)
    parent = IntegerField(null=True, index=True)
    name = TextField()
    value = TextField(default="")


class Source(Table):
    """A catalogue or harvesting node that records came from. The site's own row holds only its logo."""

    uuid = TextField(primary_key=True)
    name = TextField()
    logo = BlobField(null=True)  # GIF


class Category(Table):
    id = IntegerField(primary_key=True)
    name = TextField(unique=True)
    labels = TextField(default="{}")  # JSON, by language
