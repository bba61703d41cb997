"""Walks a folder on disk in a fixed order, and says which parts of it could not be read."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname


def is_litter(name: str) -> bool:
    """What editors, version control and macOS leave beside the real files."""
    return name.startswith(("._", ".#", "~$")) or name in (
        "__MACOSX",
        ".git",
        ".svn",
        ".hg",
        ".Trash",
        ".AppleDouble",
    )


def path_of(url: str) -> Path:
    """What a `file:` address names."""
    return Path(url2pathname(urlsplit(url).path))


def walk(
    top: Path, suffixes: tuple[str, ...], recurse: bool, unreadable: Callable[[Path, OSError], None]
) -> Iterator[Path]:
    """The files that end in one of the suffixes, in any letter case. Raises if `top` itself cannot be read."""
    pending, entered = [top], set()
    while pending:
        folder = pending.pop()
        try:
            status = folder.stat()
            if (status.st_dev, status.st_ino) in entered:  # links may form a loop
                continue
            entered.add((status.st_dev, status.st_ino))
            with os.scandir(folder) as found:
                members = sorted((item.name, item.is_dir()) for item in found if not is_litter(item.name))
        except OSError as error:
            if folder is top:
                raise
            unreadable(folder, error)
            continue
        yield from (
            folder / name for name, is_folder in members if not is_folder and name.lower().endswith(suffixes)
        )
        pending += (folder / name for name, is_folder in reversed(members) if is_folder and recurse)
