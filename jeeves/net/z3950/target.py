"""The address of a database on a Z39.50 server."""

from dataclasses import dataclass
from urllib.parse import quote, unquote, urlsplit

_SCHEMES = ("z3950", "z39.50", "z39.50r", "z39.50s")  # the last two are those of RFC 2056
_PORT = 210


@dataclass(frozen=True)
class Target:
    host: str
    port: int
    databases: tuple[str, ...]

    @classmethod
    def of(cls, url: str) -> "Target":
        """Raises ValueError. A `+` parts the names of several databases."""
        try:
            parts = urlsplit(url.strip())
            names = tuple(unquote(name) for name in parts.path.strip("/").split("+") if name)
            sound = is_z3950(url) and url.isprintable() and parts.port != 0 and names
            if sound and parts.hostname and not set(parts.netloc) & set("@\\ "):
                return cls(parts.hostname, parts.port or _PORT, names)
        except ValueError:
            pass
        raise ValueError("is not an address such as z3950://example.org:210/database")

    @property
    def authority(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def __str__(self) -> str:
        return f"z3950://{self.authority}/{'+'.join(map(quote, self.databases))}"


def is_z3950(url: str) -> bool:
    return url.strip().lower().partition("://")[0] in _SCHEMES


def z3950_address(url: str) -> str:
    """The one spelling of an address. Raises ValueError."""
    return str(Target.of(url))
