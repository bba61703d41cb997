"""Bounding boxes in degrees."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite

# Reprojected boxes often overshoot the globe by a cell or so.
_OVERSHOOT = 1.0


@dataclass(frozen=True, slots=True)
class Box:
    """West greater than east means that the box crosses the antimeridian."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def read(cls, west: str | float, south: str | float, east: str | float, north: str | float) -> "Box":
        """A box from written sides, kept as written. Raises ValueError, naming the side at fault."""
        box = cls(*map(read_side, ("west", "south", "east", "north"), (west, south, east, north)))
        return box if box.south <= box.north else cls(box.west, box.north, box.east, box.south)

    def unwrapped(self) -> "Box":
        """The same area with west in [-180, 180] and west <= east, so east may pass 180."""
        west, east = (
            max(-180.0, min(180.0, side)) if abs(side) <= 180 + _OVERSHOOT and self._overshoots else side
            for side in (self.west, self.east)
        )
        south, north = min(max(self.south, -90.0), 90.0), max(min(self.north, 90.0), -90.0)
        if east - west >= 360:
            return Box(-180.0, south, 180.0, north)
        west, east = _wrap(west), _wrap(east)
        if west > east:
            west, east = (-180.0, east) if west == 180 else (west, round(east + 360, 10))
        return Box(west, south, east, north)

    def normal(self) -> "Box":
        """The same area with both longitudes in [-180, 180]."""
        if -180 <= self.west <= self.east <= 180 and -90 <= self.south <= self.north <= 90:
            return self
        box = self.unwrapped()
        return Box(box.west, box.south, _wrap(box.east), box.north)

    @property
    def _overshoots(self) -> bool:
        """Tells a world box that spills over its edge from one that is written in 0 to 360."""
        return self.west < 0 < self.east


def union(boxes: Sequence[Box]) -> Box | None:
    """One box around all. It crosses the antimeridian only if one of them does."""
    if len(boxes) < 2:
        return boxes[0] if boxes else None
    south, north = min(box.south for box in boxes), max(box.north for box in boxes)
    if all(box.west <= box.east for box in boxes):
        return Box(min(box.west for box in boxes), south, max(box.east for box in boxes), north)
    spans = [(box.west, box.east) for box in map(Box.unwrapped, boxes)]
    width, west = min(
        (max(east + (360 if other < start else 0) for other, east in spans) - start, start)
        for start, _ in spans
    )
    if width >= 360:
        return Box(-180.0, south, 180.0, north)
    return Box(west, south, _wrap(round(west + width, 10)), north)


def _wrap(longitude: float) -> float:
    if abs(longitude) <= 180:
        return longitude
    return round(longitude - 360 if longitude > 0 else longitude + 360, 10)


def read_side(name: str, written: str | float) -> float:
    """The degrees of the side of that name. Raises ValueError."""
    bound = 360 if name in ("west", "east") else 90
    text = str(written).strip().replace(",", ".").replace("−", "-").rstrip("°")
    if not text:
        raise ValueError(f"its {name} side is missing")
    try:
        degrees = float(text)
    except ValueError:
        raise ValueError(f'its {name} side, "{written}", is not a number') from None
    if not isfinite(degrees) or abs(degrees) > bound + _OVERSHOOT:
        raise ValueError(f'its {name} side, "{written}", is not in degrees')
    return degrees
