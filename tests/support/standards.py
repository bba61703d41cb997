"""The built-in schemas, our own sample records, and the rows of the corpus's table."""

import csv
import zipfile
from functools import cache
from pathlib import Path

import jeeves
from jeeves.plugins import Registry
from jeeves.resources import Resources
from jeeves.schemas import Schemas
from jeeves.xml import parse
from tests.support import needs

SAMPLES = sorted((Path(jeeves.__file__).parent / "samples").glob("*.xml"))
TEMPLATES = [Resources().find(name) for name in Resources().names("config/templates/*.xml")]
_RECORDS = ("{*}Record", "{*}SummaryRecord", "{*}BriefRecord", "{*}MD_Metadata", "{*}MI_Metadata", "{*}dc")

_registry = Registry()
_registry.load("jeeves.schemas.standards")
SCHEMAS = Schemas(_registry)


def sample(name):
    """A fresh tree of the sample or template with this stem."""
    return parse(next(path for path in SAMPLES + TEMPLATES if path.stem == name).read_bytes())


def fields_of(root):
    return SCHEMAS.detect(root).extract(root)


def problems_of(root):
    result = SCHEMAS.detect(root).validate(root)
    assert result.checked
    return [problem.message for problem in result.problems]


def corpus_rows():
    with needs.corpus("expected.tsv").open(encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def corpus_root(name):
    """A file, `archive!member` or `reply#position`."""
    if "!" in name:
        archive, member = name.split("!")
        with zipfile.ZipFile(needs.corpus(archive)) as opened:
            return parse(opened.read(member), name)
    file, _, position = name.partition("#")
    root = parse(needs.corpus(file).read_bytes(), file)
    return list(root.iter(*_RECORDS))[int(position) - 1] if position else root


@cache
def corpus_records():
    """The rows that are records, each with its root. Copy a root before changing it."""
    return [(row, corpus_root(row["file"])) for row in corpus_rows() if row["schema"] in SCHEMAS]
