"""The Harvester's properties: the settings under `harvester`, and over them the home's properties file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from jeeves.catalog import Holdings
from jeeves.errors import SetupError
from jeeves.net import split_addresses
from jeeves.store.declared import SETTINGS
from jeeves.xml.encodings import to_utf8

FILE = "metacat-site.properties"
_SETTINGS = {
    path.removeprefix("harvester/").lower(): path for path in SETTINGS if path.startswith("harvester/")
}
_SETTINGS["harvesteradministrator"] = "harvester/administrator"
_PAIR = re.compile(r"([^\s=:]*)\s*[=:]?\s*(.*)", re.DOTALL)
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|([\\:=#! ]))")  # any other backslash is a Windows path's


class Property(NamedTuple):
    line: int
    name: str
    value: str


@dataclass(frozen=True)
class Properties:
    connect: bool
    delay: int  # hours
    administrators: tuple[str, ...]
    log_period: int  # days
    max_harvests: int  # without end unless above 0
    period: int  # hours
    smtp_server: str
    others: Mapping[str, str]  # the rest of the file, by name in lower case and without the prefix


def properties_of(site: Holdings) -> Properties:
    """As they are now. A wrong value in the file raises SetupError, with its line."""
    current, others = site.settings.current(), {}
    values = {path: current.text(path) for path in _SETTINGS.values()}
    for line, name, value in read_properties(site.home / FILE):
        bare = name.lower().removeprefix("harvester.")
        if path := _SETTINGS.get(bare):
            try:
                values[path] = SETTINGS[path].check(value) if value else SETTINGS[path].default
            except ValueError as error:
                raise SetupError(f'{FILE}, line {line}: {name} "{value}" {error}') from None
        else:
            others[bare] = value
    return Properties(
        connect=values["harvester/connectToMetacat"] == "true",
        delay=int(values["harvester/delay"]),
        administrators=tuple(split_addresses(values["harvester/administrator"])),
        log_period=int(values["harvester/logPeriod"]),
        max_harvests=int(values["harvester/maxHarvests"]),
        period=int(values["harvester/period"]),
        smtp_server=values["harvester/smtpServer"],
        others=others,
    )


def read_properties(path: Path) -> Iterator[Property]:
    """The pairs of a Java properties file. One that does not exist has none."""
    try:
        text = to_utf8(path.read_bytes())[0].decode("utf-8-sig", "replace")
    except FileNotFoundError:
        return
    except (OSError, ValueError) as error:
        raise SetupError(f"{path.name} cannot be read: {getattr(error, 'strerror', error)}") from None
    lines = enumerate(map(str.strip, re.split(r"\r\n|\r|\n", text)), 1)
    for number, line in lines:
        if not line or line[0] in "#!":
            continue
        while (len(line) - len(line.rstrip("\\"))) % 2:
            line = line[:-1] + next(lines, (0, ""))[1]
        name, value = _PAIR.findall(line)[0]
        yield Property(number, name, _ESCAPE.sub(lambda found: found[2] or chr(int(found[1], 16)), value))
