"""The tables. Models are bound to no database: a `Store` runs their queries.

Dates are UTC ISO 8601 text, which sorts alike in every database.
"""

import importlib
import pkgutil

from peewee import sort_models

from jeeves.store.models.base import Table


def tables() -> list[type[Table]]:
    """Every model of this package, each after those that it refers to."""
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        importlib.import_module(module.name)
    return sort_models([table for table in Table.__subclasses__() if table.__module__.startswith(__name__)])
