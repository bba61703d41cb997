import sys

import pytest

from jeeves.errors import SetupError
from jeeves.plugins import Plugin, Registry, import_class

CLASS = "from jeeves.plugins import Plugin\nclass Thing(Plugin):\n    name = {!r}\n    maker = {!r}\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, str(tmp_path / "installed")])

    def write(name, text=""):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)

    yield write
    for name in [name for name in sys.modules if name.startswith("trial_")]:
        del sys.modules[name]


def install(write, package):
    write(f"installed/{package}-1.0.dist-info/METADATA", f"Name: {package}\nVersion: 1.0\n")
    write(f"installed/{package}-1.0.dist-info/entry_points.txt", f"[jeeves.plugins]\n{package} = {package}\n")
    write(f"installed/{package}/__init__.py")


def test_entry_point_brings_classes_of_every_submodule_and_its_files(write, tmp_path):
    install(write, "trial_a")
    write("installed/trial_a/deep/__init__.py")
    write("installed/trial_a/deep/thing.py", CLASS.format("trial", "a") + "class Unnamed(Thing): pass")
    write("installed/trial_a/__main__.py", "raise SystemExit")
    write("installed/trial_a/xsl/page.xsl")
    registry = Registry.discover()
    assert registry.of(Plugin)["trial"].__name__ == "Thing"
    assert tmp_path / "installed/trial_a" in registry.folders


def test_homes_plugin_replaces_an_installed_namesake(write, tmp_path):
    for package, folder in (("trial_a", "installed"), ("trial_b", "home/plugins")):
        write(f"{folder}/{package}/__init__.py")
        write(f"{folder}/{package}/thing.py", CLASS.format("trial", folder))
        write(f"{folder}/{package}/loc/en/xml/a.xml")
    install(write, "trial_a")
    registry = Registry.discover(tmp_path / "home")
    assert registry.of(Plugin)["trial"].maker == "home/plugins"
    assert [folder.name for folder in registry.folders[:2]] == ["trial_b", "trial_a"]


def test_each_home_gets_its_own_plugin(write, tmp_path):
    for home in ("one", "two"):
        write(f"{home}/plugins/trial_c.py", CLASS.format("trial", home))
    for home in ("one", "two", "one"):
        assert Registry.discover(tmp_path / home).of(Plugin)["trial"].maker == home


def test_kinds_do_not_mix():
    first, second = (type("Kind", (Plugin,), {}) for _ in range(2))
    plugin = type("Thing", (first,), {"name": "a"})
    registry = Registry()
    registry.add(plugin)
    assert (registry.of(first), registry.of(second)) == ({"a": plugin}, {})


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("\ndef (", "invalid syntax"),
        ("\n1 / 0", "ZeroDivisionError"),
        ("\nimport trial_absent", "trial_absent"),
    ],
)
def test_broken_plugin_stops_start_up_naming_file_and_line(write, tmp_path, source, cause):
    write("plugins/trial_d.py", source)
    with pytest.raises(SetupError, match=rf"trial_d\.py, line 2: .*{cause}"):
        Registry.discover(tmp_path)


def test_plugin_hidden_by_an_installed_module_is_reported(write, tmp_path):
    write("plugins/json.py", CLASS.format("trial", ""))
    with pytest.raises(SetupError, match="rename the plugin"):
        Registry.discover(tmp_path)


def test_config_must_name_a_class():
    assert import_class("jeeves.plugins.Registry") is Registry
    with pytest.raises(SetupError, match="is not a class"):
        import_class("jeeves.plugins.GROUP")
