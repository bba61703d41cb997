"""Finds config, stylesheet, string and static files: in the site's home, then in plugins, then as shipped."""

import os
from collections.abc import Iterable
from pathlib import Path

from werkzeug.security import safe_join

_PACKAGE = Path(__file__).parent
# A wheel carries config/, xsl/ and loc/ inside the package; a checkout has them beside it.
SHIPPED = (_PACKAGE,) if (_PACKAGE / "config").is_dir() else (_PACKAGE, _PACKAGE.parent)


class Resources:
    """Files by relative name, such as `xsl/search.xsl`. Of two with one name, the earlier folder's wins."""

    def __init__(self, overrides: Iterable[Path] = ()) -> None:
        self.folders = (*overrides, *SHIPPED)

    def find(self, name: str) -> Path | None:
        """The winning file. A name with `..` or a leading slash finds nothing."""
        return next(iter(self.find_all(name)), None)

    def find_all(self, name: str) -> list[Path]:
        """Every file of that name, the winner first."""
        if ".." in name.replace("\\", "/").split("/") or "\0" in name or len(name) > 250:
            return []
        joined = (safe_join(str(folder), name) for folder in self.folders)
        return [Path(path) for path in joined if path and os.path.isfile(path)]

    def names(self, pattern: str) -> list[str]:
        """The names that match a glob pattern in any folder, sorted."""
        return sorted(
            {path.relative_to(top).as_posix() for top in self.folders for path in top.glob(pattern)}
        )
