"""The table of the catalogues that a remote search may ask."""

from peewee import IntegerField, TextField

from jeeves.store.models.base import Table


class Repository(Table):
    id = IntegerField(primary_key=True)
    name = TextField(unique=True)
    url = TextField()
    username = TextField(default="")
    password = TextField(default="")  # encrypted
