import codecs

import pytest
from lxml import etree

from jeeves.errors import BadFormat
from jeeves.xml import parse, read, serialize

BODY = '<record lang="é">\n<title>Forêts d’Île-de-France – 5 €</title>\n</record>'
LATIN = "<record>Forêts d'Île-de-France</record>"


def declared(encoding, body=BODY):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{body}'


def canonical(root):
    return etree.tostring(root, method="c14n", with_comments=False)


@pytest.mark.parametrize(
    "data",
    [
        BODY.encode(),
        declared("UTF-16", BODY),
        codecs.BOM_UTF8 + declared("UTF-8").encode(),
        declared("UTF-16").encode("utf-16"),
        declared("UTF-16").encode("utf-16-be"),
        declared("UTF-16LE").encode("utf-16-le"),
        declared("UTF-32").encode("utf-32"),
        declared("windows-1252").encode("cp1252"),
        declared("UTF-8").replace("\n", "\r\n").encode(),
        f'<!DOCTYPE record SYSTEM "no-such-file.dtd">{BODY}'.encode(),
        f'<!DOCTYPE record PUBLIC "-//X//EN" "http://127.0.0.1:1/x.dtd">{BODY}'.encode(),
        BODY.encode() + b"\r\n\x1a\0\0",
    ],
)
def test_sound_file_reads_like_a_clean_one_without_warning(data):
    document = read(data)
    assert canonical(document.root) == BODY.encode()
    assert document.warnings == ()


@pytest.mark.parametrize(
    ("data", "warning"),
    [
        (BODY.encode("cp1252"), "read as Windows-1252"),
        (declared("UTF-8").encode("cp1252"), "read as Windows-1252"),
        (declared("ISO-8859-1").encode("cp1252"), "written in Windows-1252"),
        (declared("ISO-8859-1").encode(), "written in UTF-8"),
        (declared("UTF-16").encode(), "written in UTF-8"),
        (declared("UTF-8").encode("utf-16"), "written in UTF-16"),
        (BODY.encode().replace("ê".encode(), b"\xea"), "read as Windows-1252"),
        (b"\n\n  " + declared("UTF-8").encode(), "before the XML declaration"),
        (b"<!-- saved -->\n" + declared("UTF-8").encode(), "before the XML declaration"),
        (b"\n" + declared("windows-1252").encode("cp1252"), "before the XML declaration"),
        (("\r\n" + declared("UTF-16")).encode("utf-16"), "before the XML declaration"),
        (declared("UTF-8", declared("UTF-8")).encode(), "before the XML declaration"),
    ],
)
def test_mended_file_reads_like_a_clean_one_with_a_warning(data, warning):
    document = read(data)
    assert canonical(document.root) == BODY.encode()
    assert [warning in text for text in document.warnings] == [True]


@pytest.mark.parametrize(
    ("encoding", "body"),
    [
        ("ISO-8859-1", LATIN),
        ("Shift_JIS", "<r>地図</r>"),
        ("KOI8-R", "<r>карта</r>"),
        ("ISO-2022-JP", "<r>地図</r>"),
    ],
)
def test_declared_encoding_is_followed(encoding, body):
    assert canonical(parse(declared(encoding, body).encode(encoding))) == body.encode()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "line 1: the file is empty"),
        (b"<a>\n<b>roads & rails</b></a>", 'line 2: "&" must be written "&amp;"'),
        (b"<a>\n\n<b>1 < 2</b></a>", 'line 3: "<" starts no tag'),
        (b"\n\n<?xml version='1.0'?>\n<a>&</a>", 'line 4: "&" must'),
        (b"<a>\n<b>", "line 2: the file is cut short"),
        (b"<a/>\n<a/>", "line 2: there is more text after"),
        (b"title,west\nroads,5", "line 1: this is not XML"),
        (b"<a>\x01</a>", "line 1: XML cannot hold this control character"),
        (b"<a>&nbsp;</a>", "line 1: Entity 'nbsp' not defined"),
        (b"<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&nbsp;</a>", "line 2: Entity 'nbsp' not defined"),
        (b"<a>" * 300 + b"</a>" * 300, "line 1: elements are nested more than 256 deep"),
        (b"<?xml version='1.0' encoding='klingon'?><a>\xff</a>", 'line 1: the declared encoding, "klingon"'),
        ("<a>é</a>".encode("utf-16")[:-1], "line 1: the file is cut short"),
    ],
)
def test_broken_file_is_refused_with_name_line_and_cause(data, message):
    with pytest.raises(BadFormat, match=f"^roads.xml, {message}"):
        read(data, "roads.xml")


def test_internal_entities_are_expanded():
    assert parse(b'<!DOCTYPE a [<!ENTITY org "Water Board">]><a>&org;</a>').text == "Water Board"


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE a [<!ENTITY x SYSTEM "{text}">]>',
        '<!DOCTYPE a SYSTEM "{dtd}">',
        '<!DOCTYPE a [<!ENTITY % outside SYSTEM "{dtd}"> %outside;]>',
    ],
)
def test_files_that_a_doctype_names_are_never_read(tmp_path, doctype):
    text, dtd = tmp_path / "private.txt", tmp_path / "private.dtd"
    text.write_text("zanzibarite")
    dtd.write_text('<!ENTITY x "zanzibarite">')
    with pytest.raises(BadFormat) as refusal:
        parse(doctype.format(text=text.as_uri(), dtd=dtd.as_uri()) + "<a>&x;</a>")
    assert "zanzibarite" not in str(refusal.value)


def test_entities_that_multiply_are_refused():
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(8))
    with pytest.raises(BadFormat, match="amplification"):
        parse(f'<!DOCTYPE a [<!ENTITY e0 "x">{levels}]><a>&e8;</a>')


def test_very_long_text_is_read():
    assert len(parse(b"<a>" + b"x" * 11_000_000 + b"</a>").text) == 11_000_000


def test_repeated_xml_id_is_no_reason_to_refuse():
    assert len(parse(b'<a><b xml:id="x"/><b xml:id="x"/></a>')) == 2


def test_comments_around_the_root_are_kept():
    data = b"<!--licence--><?style x?><a/><!--end-->"
    assert serialize(parse(data)) == data


@pytest.mark.parametrize("shift", range(3))
def test_a_long_file_is_utf8_wherever_its_characters_fall(shift):
    text = "x" * shift + "海" * 60_000
    document = read(f"<a>{text}</a>".encode())
    assert (document.root.text, document.warnings) == (text, ())
    assert read(f"<a>{text}".encode() + b"\xe9</a>").root.text == f"{text}é"
