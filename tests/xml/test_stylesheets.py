import pytest
from lxml import etree

from jeeves.errors import SetupError
from jeeves.resources import Resources
from jeeves.xml import E, Stylesheets


def write(folder, name, body):
    path = folder / "xsl" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        '<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"'
        ' xmlns:j="urn:jeeves:xslt" xmlns:exsl="http://exslt.org/common"'
        ' extension-element-prefixes="exsl">\n'
        f"{body}</xsl:stylesheet>"
    )


def showing(expression):
    return f'<xsl:template match="/"><out><xsl:value-of select="{expression}"/></out></xsl:template>'


@pytest.fixture
def stylesheets(tmp_path):
    return Stylesheets(Resources([tmp_path / "home", tmp_path]))


def test_stylesheet_is_compiled_once(tmp_path, stylesheets):
    write(tmp_path, "one.xsl", showing("1"))
    assert stylesheets.get("one.xsl") is stylesheets.get("one.xsl")


def test_parameters_stay_text_and_functions_are_offered(tmp_path, stylesheets):
    write(tmp_path, "one.xsl", '<xsl:param name="p"/>' + showing("concat($p, j:url-quote(/a))"))
    assert stylesheets.transform("one.xsl", E.a("x&y z"), p="'\"").text == "'\"x%26y%20z"


def test_an_include_sees_the_override_in_the_home(tmp_path, stylesheets):
    write(tmp_path, "pages/one.xsl", '<xsl:include href="../part.xsl"/>')
    write(tmp_path, "part.xsl", showing("'shipped'"))
    write(tmp_path / "home", "part.xsl", showing("'ours'"))
    assert stylesheets.transform("pages/one.xsl", E.a()).text == "ours"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("<oops>", "one.xsl, line 2"),
        (showing("1 +"), "one.xsl"),
        ('<xsl:include href="gone.xsl"/>', "gone.xsl"),
    ],
)
def test_broken_stylesheet_is_named(tmp_path, stylesheets, body, message):
    write(tmp_path, "one.xsl", body)
    with pytest.raises(SetupError, match=message):
        stylesheets.get("one.xsl")


def test_stylesheet_neither_reads_nor_writes_files(tmp_path, stylesheets):
    private, written = tmp_path / "private.xml", tmp_path / "written.xml"
    private.write_text("<a>zanzibarite</a>")
    write(tmp_path, "read.xsl", showing(f"document('{private.as_uri()}')"))
    write(
        tmp_path,
        "write.xsl",
        f'<xsl:template match="/"><exsl:document href="{written}"><a/></exsl:document></xsl:template>',
    )
    for name in ("read.xsl", "write.xsl"):
        with pytest.raises(etree.XSLTApplyError, match="denied"):
            stylesheets.render(name, E.a())
    assert not written.exists()


def test_what_was_checked_is_what_runs(tmp_path, stylesheets):
    write(tmp_path, "one.xsl", '<xsl:include href="part.xsl"/>')
    write(tmp_path, "part.xsl", showing("'sound'"))
    stylesheets.check("one.xsl")
    (tmp_path / "xsl/one.xsl").unlink()
    (tmp_path / "xsl/part.xsl").write_text("half saved")
    assert stylesheets.transform("one.xsl", E.a()).text == "sound"
