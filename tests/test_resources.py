import pytest

from jeeves.resources import Resources


@pytest.fixture
def resources(tmp_path):
    for name in ("home/own/a.txt", "plugin/own/a.txt", "plugin/own/b.txt", "outside.txt"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(name)
    return Resources([tmp_path / "home", tmp_path / "plugin"])


def test_earlier_folder_wins(resources):
    assert resources.find("own/a.txt").read_text() == "home/own/a.txt"
    assert resources.find("own/b.txt").read_text() == "plugin/own/b.txt"
    assert resources.names("own/*.txt") == ["own/a.txt", "own/b.txt"]


@pytest.mark.parametrize("name", ["../outside.txt", "own/../own/a.txt", "own", "", "a\0", "own/" + "é" * 200])
def test_odd_name_finds_nothing(resources, name):
    assert resources.find(name) is None


def test_absolute_name_finds_nothing(resources, tmp_path):
    assert resources.find(str(tmp_path / "outside.txt")) is None
