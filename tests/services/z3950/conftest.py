import pytest

from jeeves.viewer import INTRANET_GROUP, Operation
from tests.support.records import iso, put
from tests.support.z3950 import z3950


@pytest.fixture
def shelf(site):
    """Three public records, a hidden one and one for the intranet."""
    put(
        site,
        iso(
            "ice",
            "Sea ice extent",
            "Daily maps of the Arctic.",
            ["sea ice"],
            [(-10, 70, 30, 85)],
            "2019-05-01",
        ),
        iso("river", "Rivers of Québec", "Maps of ice on the sea coast.", ["water"], [(-80, 45, -60, 60)]),
        iso("soil", "Soil survey", "River banks.", ["soil", "water"], [(5, 45, 10, 48)], "2021-03-04"),
    )
    put(site, iso("ore", "Zanzibarite sea ice", boxes=[(0, 72, 5, 75)]), grants={})
    put(site, iso("inner", "Zanzibarite rivers"), grants={INTRANET_GROUP: frozenset([Operation.VIEW])})


@pytest.fixture
def server(site, shelf):
    with z3950(site) as server:
        yield server
