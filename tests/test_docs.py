"""The manual names everything that a user can reach, and its links lead somewhere."""

import inspect
import re

import click

from jeeves.cli import main
from jeeves.harvest import ICON, Harvester
from jeeves.harvest.node import COMMON
from tests.support.servers import PROJECT

PAGES = {path: path.read_text("utf-8") for path in [PROJECT / "README.md", *PROJECT.glob("docs/**/*.md")]}


def test_every_service_is_in_the_reference(site):
    reference = "\n".join(text for path, text in PAGES.items() if path.parent.name == "services")
    assert [name for name in site.config.services if f"`{name}`" not in reference] == []


def test_every_harvester_type_has_a_page_with_its_options(site):
    shared = {option.path for option in (*COMMON, ICON)}
    for name, kind in site.harvests.nodes.types.items():
        page = PAGES[PROJECT / f"docs/harvesters/{name}.md"]
        spellings = (
            (o.path, *o.spellings) for o in (*kind.options, *kind.search_options) if o.path not in shared
        )
        assert [
            paths[0] for paths in spellings if not any(p.rpartition("/")[2] in page for p in paths)
        ] == [], name


def test_every_hook_of_a_harvester_is_explained():
    hooks = [name for name, _ in inspect.getmembers(Harvester) if name[0] != "_"]
    assert [name for name in hooks if f"`{name}`" not in PAGES[PROJECT / "docs/plugins.md"]] == []


def test_every_command_and_variable_is_listed():
    page = PAGES[PROJECT / "docs/commands.md"]
    source = "".join(path.read_text("utf-8") for path in PROJECT.glob("jeeves/**/*.py"))
    names = [f"jeeves {name}" for name in main.list_commands(click.Context(main))]
    assert [name for name in {*names, *re.findall(r"JEEVES_[A-Z_]+", source)} if name not in page] == []


def test_every_link_leads_to_a_file_and_every_page_is_linked():
    links = {
        (path.parent / target).resolve()
        for path, text in PAGES.items()
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", re.sub(r"(?s)```.*?```", "", text))
    }
    assert [link for link in links if not link.exists()] == []
    assert [path for path in PAGES if path not in links and path.name != "README.md"] == []
