"""The layout of a backup: a ZIP that either database can be rebuilt from.

backup.json        the format, the time, and each table's columns and number of rows
tables/NAME.jsonl  a row to a line, with bytes in base64
files/DIGEST       attached files
home/...           the site's own config, stylesheets, strings, plugins and key
"""

from peewee import BlobField

from jeeves.store.models import Table, tables

MANIFEST = "backup.json"
KEY = "secret.key"
OWN_FOLDERS = ("config", "xsl", "loc", "static", "plugins")
OWN_FILES = ("metacat-site.properties",)
# Logins do not outlive a restore. The word list is made again from the records' text.
_LEFT_OUT = ("session", "session_value", "word")


def saved_tables() -> dict[str, type[Table]]:
    """Each comes after those that it refers to."""
    return {table._meta.table_name: table for table in tables() if table._meta.table_name not in _LEFT_OUT}


def columns(table: type[Table]) -> list[str]:
    return [field.column_name for field in table._meta.sorted_fields]


def quoted(names: list[str]) -> str:
    return ", ".join(f'"{name}"' for name in names)


def binary_positions(table: type[Table], names: list[str]) -> list[int]:
    return [
        position for position, name in enumerate(names) if isinstance(table._meta.columns[name], BlobField)
    ]
