import pytest

from jeeves.dispatch import load_config
from jeeves.errors import SetupError
from jeeves.limits import MB
from jeeves.resources import Resources

GREETER = """<geonet><services package="tests.dispatch.handlers">
<service name="greet"><class name=".Greet"><param name="word" value="{}"/></class></service></services>
<profile name="Guest"><allow service="greet"/></profile></geonet>"""


def test_includes_nest_and_may_add_to_a_profile(site):
    site.write("config/a.xml", "<geonet><include>more/*.xml</include><include>a.xml</include></geonet>")
    site.write("config/more/b.xml", GREETER.format("Hi"))
    client = site.start(more="<include>a.xml</include><include>none/*.xml</include>")
    assert "Hi, x" in client.get("/srv/en/greet?name=x").text


@pytest.mark.parametrize("name", ["a.xml", "z.xml"])
def test_home_overrides_a_file_or_one_service(site, name):
    site.write("config/more/a.xml", GREETER.format("Shipped"))
    site.write(f"home/config/more/{name}", GREETER.format("Own"))
    assert "Own, x" in site.start(more="<include>more/*.xml</include>").get("/srv/en/greet?name=x").text


def test_limits_are_read_with_sizes_in_megabytes(site):
    site.start(
        general="<maxUploadSize>5</maxUploadSize>",
        more="<limits><recordSize>2</recordSize><pageSize>7</pageSize><loginWindow>9</loginWindow></limits>",
    )
    limits = load_config(Resources([site.folder])).limits
    assert (limits.upload_size, limits.record_size, limits.page_size, limits.login_window) == (
        5 * MB,
        2 * MB,
        7,
        9,
    )


@pytest.mark.parametrize(
    ("inside", "cause"),
    [
        ("<class>", "mismatch"),
        ("<clas/>", "cannot hold <clas>"),
        ("<class/>", 'needs the attribute "name"'),
        ('<class name=".Absent"/>', "Absent"),
        ('<class name="no_such.Thing"/>', "No module named 'no_such'"),
        ('<class name="Bare"/>', "Bare"),
        ('<class name="pathlib.Path"/>', "does not derive"),
        ('<class name=".Fussy"/>', "KeyError: 'size'"),
        ('<output shet="a"/>', 'no attribute "shet"'),
        ('<output sheet="absent.xsl"/>', "no stylesheet xsl/absent.xsl"),
        ('<output sheet="bad.xsl"/>', "bad.xsl, line 2"),
        ('<output test="a["/>', "XPath"),
        ('<output test="no:a"/>', "XPath"),
        ('<output forward="absent"/>', 'no service "absent"'),
        ('<output for="robots"/>', "browser or all"),
        ('<output><xml name="a" file="xml/absent.xml"/></output>', "no file loc/en/xml/absent.xml"),
        ('<output><xml name="a b" file="xml/strings.xml"/></output>', "a b"),
        ('<output><call name="a b" class=".Same"/></output>', "a b"),
        ('<error sheet="copy.xsl" statusCode="x"/>', "not a whole number"),
    ],
)
def test_broken_service_stops_start_up_naming_file_and_line(site, inside, cause):
    site.sheet("bad.xsl", "<xsl:value-of/>")
    with pytest.raises(SetupError, match=r"config\.xml, line 6: ") as raised:
        site.start(f'<service name="s">{inside}</service>')
    assert cause in str(raised.value)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"services": '<service name="s" write="true"/>'}, 'no attribute "write"'),
        ({"services": '<service name="s" writes="maybe"/>'}, "neither true nor false"),
        ({"more": "<include>absent.xml</include>"}, "no file config/absent.xml"),
        ({"more": "<include/>"}, "no file config/"),
        ({"more": "<limits><colour>1</colour></limits>"}, "cannot hold <colour>"),
        ({"more": "<limits><pageSize>0</pageSize></limits>"}, "above 0"),
        ({"more": '<routes><route path="/a" service="absent"/></routes>'}, 'no service "absent"'),
        ({"more": '<routes><route path="a" service="home"/></routes>'}, "slash"),
        ({"profiles": '<profile name="A"><allow service="absent"/></profile>'}, 'no service "absent"'),
        ({"profiles": '<profile name="A" extends="B"/>'}, 'no profile "B"'),
        ({"profiles": '<profile name="A" extend="B"/>'}, 'no attribute "extend"'),
        ({"profiles": '<profile name="A" extends="B"/><profile name="B" extends="A"/>'}, "extends itself"),
    ],
)
def test_broken_config_stops_start_up_naming_file_and_line(site, options, cause):
    with pytest.raises(SetupError, match=r"\.xml, line \d+: ") as raised:
        site.start(**options)
    assert cause in str(raised.value)
