"""Matches the names that clients give settings to those in `declared`."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from jeeves.errors import BadParameter
from jeeves.store.declared import SETTINGS

_ALSO = {"site/organisation": "site/organization", "localrating/enabled": "localrating/enable"}
# Settings and whole branches that GeoNetwork's clients send, and that have no use here.
_UNUSED = frozenset(
    [
        "autodetect",
        "downloadservice",
        "harvester",
        "hidewithheldelements",
        "indexoptimizer",
        "inspire",
        "metadata",
        "metadataprivs",
        "oai",
        "requestedlanguage",
        "searchstats",
        "threadedindexing",
        "userselfregistration",
        "xlinkresolver",
        "csw/title",
        "server/protocol",
        "server/secureport",
        "site/svnuuid",
    ]
)


def setting_named(name: str) -> str:
    """The declared path for a name in any letter case, with or without `system/`."""
    if path := _find(name):
        return path
    near = get_close_matches(name, SETTINGS, 1)
    raise BadParameter(name, reason="is not a setting" + (f"; the nearest is {near[0]}" if near else ""))


def changes_in(given: Iterable[tuple[str, str]], current: Mapping[str, str]) -> dict[str, str]:
    """What differs from `current`, by declared path. Of two values for one setting the later counts."""
    wanted = {setting_named(name): value.strip() for name, value in given if not _says_nothing(name, value)}
    return {path: value for path, value in wanted.items() if value != current[path]}


def _key(name: str) -> str:
    return name.lower().strip("/").removeprefix("system/")


def _find(name: str) -> str | None:
    return next((path for path in SETTINGS if path.lower() == _key(name)), _ALSO.get(_key(name)))


def _says_nothing(name: str, value: str) -> bool:
    """True of a setting that is not used here, and of an empty branch."""
    if _find(name):
        return False
    key = _key(name)
    is_branch = any(path.lower().startswith(f"{key}/") for path in SETTINGS)
    return key in _UNUSED or key.partition("/")[0] in _UNUSED or (is_branch and not value.strip())
