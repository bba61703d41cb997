"""The base of every model."""

from typing import Any

from peewee import ForeignKeyField, Model


class Table(Model):
    class Meta:
        legacy_table_names = False


def owned_by(table: type[Table], column: str, **options: Any) -> Any:
    """A column that holds another row's id, and whose own row goes when that one does."""
    options = {"on_delete": "CASCADE", "index": False, **options}
    return ForeignKeyField(
        table, column_name=column, object_id_name=f"{column}_key", lazy_load=False, backref="+", **options
    )
