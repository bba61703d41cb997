"""Tables that searches read. All can be rebuilt from the documents.

The word index and the spatial index are made by each kind of database in its own way.
"""

from peewee import (
    BigAutoField,
    BigIntegerField,
    BlobField,
    CompositeKey,
    DoubleField,
    IntegerField,
    TextField,
)

from jeeves.store.models.base import Table


class Word(Table):
    """Every word ever indexed. Rows are only added, so a process can follow the list by id."""

    id = BigAutoField()
    text = TextField(unique=True)


class Term(Table):
    """One whole value of one field, such as a keyword. The two hashes stand in for text too long to index."""

    id = BigIntegerField(primary_key=True)
    field = IntegerField(index=True)
    exact = BigIntegerField(unique=True)
    loose = BigIntegerField(index=True)  # shared by the spellings that fold alike
    head = BigIntegerField()  # the first of those spellings: facets count them as one
    label = TextField()
    folded = TextField()


class RecordTerm(Table):
    term = BigIntegerField()
    record = IntegerField()

    class Meta:
        primary_key = CompositeKey("term", "record")
        without_rowid = True


class RecordText(Table):
    """What a record put into the index: needed to take it out again, and to check patterns."""

    record = IntegerField(primary_key=True)
    terms = BlobField()
    text = BlobField()


class RecordBox(Table):
    """West is never above east: a box across the antimeridian has an east beyond 180."""

    id = IntegerField(primary_key=True)
    record = IntegerField(index=True)
    west = DoubleField()
    south = DoubleField()
    east = DoubleField()
    north = DoubleField()


class RecordDate(Table):
    record = IntegerField()
    field = IntegerField()
    earliest = TextField()
    latest = TextField()

    class Meta:
        primary_key = CompositeKey("record", "field", "earliest", "latest")
        indexes = ((("field", "earliest", "latest"), False),)
        without_rowid = True
