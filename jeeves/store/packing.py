"""Compresses what is large in the database: documents, their fields and their text."""

import sys
import threading
from array import array
from collections.abc import Iterable

import zstandard


class _Codecs(threading.local):
    def __init__(self) -> None:
        self.packer = zstandard.ZstdCompressor(level=1)
        self.unpacker = zstandard.ZstdDecompressor()


_codecs = _Codecs()


def pack(data: bytes) -> bytes:
    return _codecs.packer.compress(data)


def unpack(packed: bytes) -> bytes:
    return _codecs.unpacker.decompress(packed)


def pack_ids(ids: Iterable[int]) -> bytes:
    """Four bytes each, least first, so that the ids of many records can be joined and read at once."""
    numbers = array("I", ids)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers.tobytes()


def unpack_ids(packed: bytes | bytearray) -> "array[int]":
    numbers = array("I", bytes(packed))
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers
