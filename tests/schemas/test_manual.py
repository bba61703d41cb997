import re
from pathlib import Path

from jeeves.boxes import Box
from jeeves.plugins import Registry
from jeeves.schemas import Schemas
from jeeves.xml import parse
from tests.support.standards import SCHEMAS

PAGE = (Path(__file__).parents[2] / "docs/schemas.md").read_text("utf-8")


def test_the_page_lists_each_schema_and_what_can_be_edited():
    editing = PAGE.partition("## Editing fields")[2]
    for schema in SCHEMAS:
        assert f"| `{schema.name}` |" in PAGE
        row = "".join(re.findall(rf"\| `{schema.name}` \|(.*)", editing))
        assert {"title", "abstract", *re.findall(r"\w+", row)} == set(schema.editable)


def test_the_example_plugin_works(tmp_path, monkeypatch):
    (tmp_path / "survey_schema.py").write_text(re.search(r"(?s)```python\n(.*?)```", PAGE)[1])
    monkeypatch.syspath_prepend(tmp_path)
    registry = Registry()
    registry.load("survey_schema")
    area = "<area><west>1</west><south>2</south><east>3</east><north>4</north></area>"
    root = parse(f"<survey><name>Bats</name><changed>May</changed>{area}</survey>")
    fields = Schemas(registry).detect(root).extract(root)
    assert (fields.title, fields.box, len(fields.warnings)) == ("Bats", Box(1, 2, 3, 4), 1)
