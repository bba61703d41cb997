"""Remembers what a function makes of a text: the records of one source repeat many of their values."""

from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

_ROOM = 600_000  # characters
_OVERHEAD = 100  # of an entry, likewise


def remembering(work: Callable[[str], T]) -> Callable[[str], T]:
    """Like `lru_cache`, but quicker, and bounded by the size of the texts and not by their number."""

    class Memo(dict[str, T]):
        used = 0

        def __missing__(self, text: str) -> T:
            result, size = work(text), len(text) + _OVERHEAD
            if size < _ROOM // 20:
                self.used += size
                if self.used > _ROOM:
                    self.clear()
                    self.used = size
                self[text] = result
            return result

    return Memo().__getitem__
