import pytest

from jeeves.dispatch import Strings
from jeeves.errors import SetupError
from jeeves.resources import Resources
from jeeves.xml import serialize


@pytest.fixture
def strings(site):
    resources = Resources()
    resources.folders = (site.folder / "home", site.folder)
    return Strings(resources)


def test_strings_fall_back_key_by_key_inside_sections(site, strings):
    site.write("loc/en/xml/a.xml", '<s><menu><k id="1">One</k><k id="2">Two</k></menu><p>A <b>b</b></p></s>')
    site.write("loc/fr/xml/a.xml", '<s><!-- c --><menu><k id="2">Deux</k></menu><p><i>Un</i> b</p></s>')
    assert serialize(strings.load("xml/a.xml", "fr")) == (
        b'<strings><menu><k id="1">One</k><k id="2">Deux</k></menu><p><i>Un</i> b</p></strings>'
    )


def test_home_changes_single_keys_and_a_pattern_merges_files(site, strings):
    site.write("home/loc/en/xml/strings.xml", "<s><no>Nope</no></s>")
    site.write("loc/en/xml/more.xml", "<s><maybe>Maybe</maybe></s>")
    assert [key.text for key in strings.load("xml/*.xml", "fr")] == ["Maybe", "Oui", "Nope"]


def test_each_caller_gets_its_own_copy(strings):
    strings.load("xml/strings.xml", "en").clear()
    assert len(strings.load("xml/strings.xml", "en")) == 2


def test_broken_file_is_named(site, strings):
    site.write("loc/fr/xml/strings.xml", "<s>\n&</s>")
    with pytest.raises(SetupError, match=r"fr.xml.strings\.xml, line 2"):
        strings.load("xml/strings.xml", "fr")
