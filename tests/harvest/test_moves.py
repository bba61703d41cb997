"""Files whose records have no identifier, as they are moved, copied and edited."""

import random

import pytest

from tests.support.records import iso
from tests.support.shelf import Shelf, counts


@pytest.fixture
def shelf(site):
    shelf = Shelf(site)
    shelf.files = {f"old/{number}.xml": iso(title=f"Map {number}") for number in range(15)}
    shelf.run()
    return shelf


@pytest.mark.both_databases
def test_a_renamed_folder_keeps_its_records_through_later_edits(shelf):
    before = shelf.titles()
    shelf.files = {key.replace("old", "new"): content for key, content in shelf.files.items()}
    assert counts(shelf.run(dry=True)) == counts(shelf.run()) == {"unchanged": 15}
    shelf.files = {"old/0.xml": iso(title="Newcomer"), **shelf.files, "new/0.xml": iso(title="Edited")}
    assert counts(shelf.run()) == {"added": 1, "updated": 1, "unchanged": 14}
    assert counts(shelf.run()) == {"unchanged": 16}
    edited = {uuid: title.replace("Map 0", "Edited") for uuid, title in before.items()}
    assert shelf.titles().items() > edited.items()


def test_a_copy_that_is_listed_first_does_not_take_the_originals_identity(shelf):
    before = shelf.titles()
    shelf.files = {"copy.xml": shelf.files["old/0.xml"], **shelf.files}
    assert counts(shelf.run()) == {"added": 1, "unchanged": 15}
    shelf.files["copy.xml"] = iso(title="Edited copy")
    shelf.run()
    assert shelf.titles().items() > before.items()


def test_a_listing_that_lacks_a_part_settles_no_move(shelf):
    before, shelf.files["new.xml"] = shelf.titles(), shelf.files.pop("old/0.xml")
    shelf.on_fetch = lambda harvester, key: harvester.run.incomplete(key, "a folder cannot be read")
    assert counts(shelf.run())["skipped"] == 1
    shelf.on_fetch = lambda harvester, key: None
    assert (counts(shelf.run()), shelf.titles()) == ({"unchanged": 15}, before)


def test_after_any_shuffle_one_run_makes_the_copy_equal_to_the_source(site):
    chance, shelf = random.Random(4), Shelf(site)
    for _ in range(80):
        titles = {
            f"{name}.xml": chance.choice("ABCDE") for name in chance.sample("abcdefg", chance.randint(0, 6))
        }
        shelf.files = {key: iso(title=title) for key, title in titles.items()}
        assert not shelf.run().failures
        assert sorted(shelf.titles().values()) == sorted(titles.values())
