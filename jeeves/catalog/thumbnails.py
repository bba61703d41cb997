"""Scales an image into a record's thumbnails, and takes them away again."""

import io
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import IO

from jeeves.catalog.attachments import Attachments
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing
from jeeves.catalog.info import attached_file
from jeeves.catalog.record import Access, Attachment, Record
from jeeves.errors import BadFormat, LimitExceeded
from jeeves.schemas import Thumbnail

_READ = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
_WRITTEN = {"jpg": "JPEG", "jpeg": "JPEG", "gif": "GIF"}  # and PNG for any other ending
_MOST_PIXELS = 40_000_000


class Size(StrEnum):
    """The values are the descriptions by which GeoNetwork tells the two apart."""

    SMALL = "thumbnail"
    LARGE = "large_thumbnail"


@dataclass(frozen=True)
class Frame:
    """The most pixels that a thumbnail may have each way."""

    width: int
    height: int


FRAMES = {Size.SMALL: Frame(180, 180), Size.LARGE: Frame(800, 800)}


class Thumbnails:
    def __init__(self, catalog: Catalog) -> None:
        self._site, self._editing, self._attachments = catalog.site, Editing(catalog), Attachments(catalog)

    def set(
        self,
        key: int | str,
        image: IO[bytes],
        name: str,
        frames: Mapping[Size, Frame] = FRAMES,
        version: int | None = None,
    ) -> tuple[Record, list[Attachment]]:
        """Make a thumbnail of each size in `frames`, in place of the one that the record has."""
        record = self._editing.changeable(key, version)
        ending = "jpg" if image.read(2) == b"\xff\xd8" else "png"
        names = {size: self._name(record, size, ending) for size in frames}
        pictures = {size: _scaled(image, name, frame, names[size]) for size, frame in frames.items()}
        made = [self._attachments.stored(Access.PUBLIC, names[size], pictures[size]) for size in frames]
        with self._site.store.transaction():
            record = self._editing.changeable(record.id, version)
            shown, files = self._without(record, frames, everything=False)
            shown += [Thumbnail(names[size], size.value) for size in frames]
            return self._attachments.save(record, [*files, *made], {"thumbnails": shown}), made

    def unset(self, key: int | str, sizes: Collection[Size], version: int | None = None) -> Record:
        """With both sizes, every thumbnail goes, however it is described."""
        with self._site.store.transaction():
            record = self._editing.changeable(key, version)
            shown, files = self._without(record, sizes, everything=len(sizes) == len(Size))
            return self._attachments.save(record, files, {"thumbnails": shown})

    def _without(
        self, record: Record, sizes: Collection[Size], everything: bool
    ) -> tuple[list[Thumbnail], list[Attachment]]:
        """What remains of the record's thumbnails and files. A file that is shown or linked otherwise stays."""
        card, files = self._site.records.card(record.id), self._attachments.of(record)
        kept = [each for each in card.thumbnails if not everything and each.description not in sizes]
        used = {attached_file(url, files) for url in [t.url for t in kept] + [k.url for k in card.links]}
        ours = [f"{size}.{ending}" for size in sizes for ending in ("png", "jpg")]
        spare = {attached_file(url, files) for url in [*ours, *(t.url for t in card.thumbnails)]} - used
        return kept, [file for file in files if file not in spare or file.access is Access.PRIVATE]

    def _name(self, record: Record, size: Size, ending: str) -> str:
        """Where the document cannot be changed, the file that it already names is replaced."""
        if not self._attachments.can_set(record, "thumbnails"):
            files = self._attachments.of(record)
            for shown in self._site.records.card(record.id).thumbnails:
                if shown.description == size and (file := attached_file(shown.url, files)):
                    return file.name
        return f"{size}.{ending}"


def _scaled(image: IO[bytes], name: str, frame: Frame, target: str) -> bytes:
    """Upright, never enlarged, and encoded afresh, so that only pixels are kept."""
    from PIL import Image, ImageOps

    too_large = LimitExceeded(f"{name}: the image has more than {_MOST_PIXELS} pixels")
    format = _WRITTEN.get(target.rpartition(".")[2].lower(), "PNG")
    image.seek(0)
    try:
        picture: Image.Image = Image.open(image, formats=_READ)
        side = min(frame.width, frame.height)
        picture.draft(None, (side, side))  # a JPEG is read at a fraction of its size
        if picture.width * picture.height > _MOST_PIXELS:
            raise too_large
        ImageOps.exif_transpose(picture, in_place=True)
        if picture.mode.startswith("I;16"):
            picture = picture.convert("I").point(lambda value: value / 257)
        mode = "RGBA" if picture.has_transparency_data and format != "JPEG" else "RGB"
        picture = picture if picture.mode == mode else picture.convert(mode)
        picture.thumbnail((frame.width, frame.height))
        picture.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise BadFormat(f"{name}: the file is not a whole PNG, JPEG, GIF, WebP, BMP or TIFF image") from None
    picture.info.clear()
    picture.save(result := io.BytesIO(), format, quality=88)
    return result.getvalue()
