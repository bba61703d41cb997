"""The `jeeves` command. Each module of this package that has a `command` is one of its commands."""

import importlib
import pkgutil
from typing import Any

import click

from jeeves import __version__
from jeeves.errors import JeevesError
from jeeves.monitoring import start_logging


class _Commands(click.Group):
    """Imports only the command that is run. `import_` is `import`, and `harvest_list` is `harvest-list`."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(name for name in self._modules() if self.get_command(ctx, name))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = self._modules().get(cmd_name)
        return getattr(importlib.import_module(f"{__name__}.{module}"), "command", None) if module else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Exception as caught:
            if isinstance(caught, UnicodeEncodeError) and caught.reason == "surrogates not allowed":
                raise click.ClickException(
                    "an argument is not UTF-8; set the terminal to that encoding"
                ) from None
            site = ctx.meta.get("site")
            error = site.store.explain(caught) if site else caught
            if isinstance(error, JeevesError | OSError) and not isinstance(error, BrokenPipeError):
                raise click.ClickException(str(error)) from None
            raise

    def _modules(self) -> dict[str, str]:
        return {
            found.name.strip("_").replace("_", "-"): found.name for found in pkgutil.iter_modules(__path__)
        }


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="jeeves-catalog")
def main() -> None:
    """Jeeves Catalog. The site is in the folder JEEVES_HOME (default: ./jeeves-home)."""
    start_logging("ERROR")
