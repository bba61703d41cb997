"""What is kept: the database, the settings tree and attached files."""

from jeeves.store.database import Store
from jeeves.store.files import Files, StoredFile
from jeeves.store.opening import FORMAT, open_store
from jeeves.store.secrets import MASK, Secrets
from jeeves.store.settings import Settings, Values
from jeeves.store.tree import Branch, Tree

__all__ = [
    "FORMAT",
    "MASK",
    "Branch",
    "Files",
    "Secrets",
    "Settings",
    "Store",
    "StoredFile",
    "Tree",
    "Values",
    "open_store",
]
