"""A source changes at random while faults strike at random."""

import random

import pytest

from jeeves.errors import BadServerResponse
from jeeves.harvest import Status
from tests.support.records import iso
from tests.support.shelf import Shelf


@pytest.mark.both_databases
@pytest.mark.parametrize("seed", range(4))
def test_nothing_that_the_source_has_is_lost_and_a_clean_run_makes_an_equal_copy(site, seed):
    chance, shelf = random.Random(seed), Shelf(site)
    source, serial = {}, iter(range(1000, 9999))  # a key's identifier and title

    def write(key, identifier):
        source[key] = identifier, f"Version {next(serial)}"
        shelf.modified[key] = chance.choice(["", f"{next(serial) - 999:04}-01-01T00:00:00Z"])

    def publish():
        shelf.files = {key: iso(*source[key]) for key in chance.sample(list(source), len(source))}
        shelf.breaks_after, shelf.on_fetch = None, lambda harvester, key: None

    for _ in range(25):
        for _ in range(chance.randrange(8)):
            old, other = (chance.choice(list(source) or [None]) for _ in range(2))
            match chance.choice(
                ["add", "add", "edit", "remove", "move", "swap", "renumber"] if old else ["add"]
            ):
                case "add":
                    write(f"k{next(serial)}", f"id{next(serial)}")
                case "edit":
                    write(old, source[old][0])
                case "remove":
                    del source[old]
                case "move":
                    write(f"k{next(serial)}", source.pop(old)[0])
                case "swap":
                    first, second = source[old][0], source[other][0]
                    write(old, second)
                    write(other, first)
                case "renumber":
                    write(old, f"id{next(serial)}")
        publish()
        fault, victim = (
            chance.choice(["none", "listing", "fetch", "stop"]),
            chance.choice(list(source) or [None]),
        )
        if fault == "listing":
            shelf.breaks_after = chance.randint(0, len(source))
        elif fault == "fetch":
            shelf.files |= {key: BadServerResponse("HTTP 503") for key in source if chance.random() < 0.3}
        elif fault == "stop":
            shelf.on_fetch = lambda harvester, key, victim=victim: key == victim and harvester.run.stop.set()
        had, wanted = set(shelf.titles()), dict(source.values())
        shelf.run()
        assert had & set(wanted) <= set(shelf.titles())
        if chance.random() < 0.4:
            publish()
            if shelf.run().status is Status.HELD:
                site.harvests.confirm(shelf.id, "test")
            assert shelf.titles() == wanted
