"""The catalogues and nodes that records came from, with their logos."""

import hashlib
import io
from dataclasses import dataclass

from jeeves.errors import BadFormat
from jeeves.resources import Resources
from jeeves.store import Settings, Store
from jeeves.store.models.site import Source as Row

_LOGO_SIDE = 128
_MOST_PIXELS = 25_000_000
_ICONS = "static/harvesting/"
DEFAULT_ICON = "default.gif"


@dataclass(frozen=True)
class Source:
    uuid: str
    name: str


class Sources:
    def __init__(self, store: Store, settings: Settings, resources: Resources) -> None:
        self._store, self._settings, self._resources = store, settings, resources

    def own(self) -> Source:
        values = self._settings.current()
        return Source(values.text("site/siteId"), values.text("site/name"))

    def all(self) -> list[Source]:
        """This site first, then by name."""
        own = self.own()
        rows = self._store.sql(
            "SELECT uuid, name FROM source WHERE uuid <> ? ORDER BY name, uuid", (own.uuid,)
        )
        return [own, *(Source(*row) for row in rows)]

    def put(self, uuid: str, name: str, logo: bytes | None = None) -> None:
        """Add or rename a source. `logo` is an image in any common format; None keeps the old one."""
        values = {"name": name} | ({} if logo is None else {"logo": as_gif(logo)})
        self._store.run(
            Row.insert(uuid=uuid, **values).on_conflict(conflict_target=[Row.uuid], update=values)
        )

    def remove(self, uuid: str) -> None:
        self._store.run(Row.delete().where(Row.uuid == uuid))

    def logo(self, uuid: str) -> bytes | None:
        """A GIF, or None for an unknown source. One without a logo has a pattern made from its uuid."""
        rows = self._store.sql("SELECT logo FROM source WHERE uuid = ?", (uuid,)).fetchall()
        if rows and rows[0][0]:
            return bytes(rows[0][0])
        return _pattern(uuid) if rows or uuid == self.own().uuid else None

    def has_logo(self, uuid: str) -> bool:
        """Whether it was given one."""
        query = "SELECT 1 FROM source WHERE uuid = ? AND logo IS NOT NULL"
        return bool(self._store.sql(query, (uuid,)).fetchall())

    def clear_logo(self, uuid: str) -> None:
        self._store.run(Row.update(logo=None).where(Row.uuid == uuid))

    def icons(self) -> list[str]:
        """The images that a node can take as its logo: those in the home's static/harvesting/."""
        return list(
            dict.fromkeys(
                [DEFAULT_ICON, *(n.removeprefix(_ICONS) for n in self._resources.names(f"{_ICONS}*.*"))]
            )
        )

    def icon(self, name: str) -> bytes | None:
        path = self._resources.find(_ICONS + name)
        return path.read_bytes() if path else None


def as_gif(image: bytes) -> bytes:
    """A small GIF, encoded here, so that nothing but pixels is ever served as a logo."""
    from PIL import Image

    try:
        with Image.open(io.BytesIO(image), formats=("GIF", "PNG", "JPEG", "WEBP", "BMP", "ICO")) as opened:
            if opened.width * opened.height > _MOST_PIXELS:
                raise ValueError("too many pixels")
            picture = opened.convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise BadFormat("the logo is not a GIF, PNG, JPEG or WebP image of a usual size") from None
    picture.thumbnail((_LOGO_SIDE, _LOGO_SIDE))
    result = io.BytesIO()
    picture.save(result, "GIF")
    return result.getvalue()


def _pattern(uuid: str) -> bytes:
    from PIL import Image, ImageColor

    seed = hashlib.sha256(uuid.encode()).digest()
    picture = Image.new("P", (7, 7))
    hue = seed[0] * 360 // 256
    picture.putpalette([*ImageColor.getrgb(f"hsl({hue},45%,92%)"), *ImageColor.getrgb(f"hsl({hue},45%,38%)")])
    for cell in range(15):
        for x in (1 + cell % 3, 5 - cell % 3):
            picture.putpixel((x, 1 + cell // 3), int(seed[1 + cell] > 110))
    result = io.BytesIO()
    picture.resize((63, 63), Image.Resampling.NEAREST).save(result, "GIF")
    return result.getvalue()
