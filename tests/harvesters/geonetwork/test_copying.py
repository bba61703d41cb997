from urllib.parse import urlsplit

import pytest
from lxml import etree

from jeeves.harvest import Outcome, Status
from jeeves.harvest.addresses import existing_node, recognise
from jeeves.viewer import Operation
from tests.support.archives import attach, files_of, picture
from tests.support.clients import PASSWORD, add_user
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, jeeves
from tests.support.tls import Certificate

VIEW, EVERY = frozenset({Operation.VIEW}), frozenset(Operation)
COPIED = frozenset({Operation.VIEW, Operation.DYNAMIC, Operation.FEATURED})
ADMIN = ("admin", ADMIN_PASSWORD)


def policies(**by_group):
    groups = "".join(f'<group name="{name}" policy="{policy}"/>' for name, policy in by_group.items())
    return f"<groupsCopyPolicy>{groups}</groupsCopyPolicy>"


def counts(report):
    assert report.status is Status.OK, report.error
    return {outcome.value: count for outcome in Outcome if (count := report.counts[outcome])}


def titles(site):
    ids = site.records.ids()
    return {record.uuid: site.records.card(record.id).title for record in site.records.get(ids)}


def grants(site, uuid):
    id = site.records.find(uuid).id
    return {
        site.groups.get(group).name: held for group, held in site.records.grants([id]).get(id, {}).items()
    }


@pytest.mark.both_databases
def test_changes_travel_down_a_chain_with_their_source_and_logo(site, remote, publish, make_site, add_node):
    first, third = remote.site, make_site()
    origin = first.sources.own().uuid
    first.settings.update({"site/name": "River Atlas"})
    first.sources.put(origin, "River Atlas", picture(colour="red"))
    kept, edited, gone, hidden = put(
        first, *(iso(name, "Old") for name in ("kept", "edited", "gone", "hidden"))
    )
    attach(first, kept, {"small.png": picture()}, {"data.zip": b"private"})
    runs = add_node(site, remote, policies(all="copy")), add_node(third, publish(site), policies(all="copy"))
    assert [counts(run()) for run in runs] == [{"added": 4}] * 2
    copy = third.records.find("kept")
    assert (copy.source, copy.created, copy.changed, copy.digest) == (
        origin,
        kept.created,
        kept.changed,
        kept.digest,
    )
    assert files_of(third, "kept") == {"public/small.png": picture()}
    assert {source.uuid: source.name for source in third.sources.all()}[origin] == "River Atlas"
    assert (
        third.sources.logo(origin) == site.sources.logo(origin) != site.sources.logo(site.sources.own().uuid)
    )

    put(first, iso(edited.uuid, "New"), iso("fresh", "New"))
    first.writer.remove([gone.id], "test")
    first.writer.set_grants({hidden.id: {}})
    assert [counts(run()) for run in runs] == [{"added": 1, "updated": 1, "unchanged": 1, "removed": 2}] * 2
    assert titles(third) == {"kept": "Old", "edited": "New", "fresh": "New"}


def test_only_what_changed_is_fetched_be_it_a_privilege_a_file_or_a_rating(site, remote, add_node):
    records = put(remote.site, *map(iso, "abcd"))
    attach(remote.site, records[1], {"old.png": b"old"})
    run = add_node(site, remote, policies(all="copy"))
    run()
    assert len(remote.asked("mef.export")) == 4
    assert (counts(run()), remote.asked("mef.export")) == ({"unchanged": 4}, [])
    remote.site.writer.set_grants({records[0].id: {1: EVERY}})
    attach(remote.site, records[1], {"new.png": b"new"})
    remote.site.writer.set_rating(records[2].id, 5)
    assert counts(run()) == {"updated": 3, "unchanged": 1}
    assert sorted(request.args["uuid"] for request in remote.asked("mef.export")) == ["a", "b", "c"]
    assert (grants(site, "a"), files_of(site, "b")) == ({"all": COPIED}, {"public/new.png": b"new"})
    assert site.records.find("c").rating == 5


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", {}),
        (policies(all="copy", sample="copy", pilots="copy"), {"all": VIEW, "sample": COPIED}),
        (policies(all="copyToIntranet", intranet="copy", renamed="createAndCopy"), {"intranet": VIEW}),
        (policies(pilots="createAndCopy"), {"pilots": VIEW}),
        (
            "<options><createGroups>true</createGroups></options>",
            {"all": VIEW, "sample": COPIED, "pilots": VIEW},
        ),
        ('<privileges><group id="2"><operation name="view"/></group></privileges>', {"sample": VIEW}),
    ],
)
def test_privileges_follow_the_policies(site, remote, add_node, options, expected):
    pilots = remote.site.groups.create("pilots", labels={"fr": "Pilotes"})
    put(remote.site, iso("a"), grants={0: EVERY, 1: VIEW, 2: EVERY, pilots: VIEW})
    run = add_node(site, remote, options, ADMIN)
    run()
    assert grants(site, "a") == expected
    created = {group.name: group.labels["fr"] for group in site.groups.all() if group.id > 2}
    assert created == ({"pilots": "Pilotes"} if "pilots" in expected else {})
    assert (counts(run()), len(remote.asked("mef.export"))) == ({"unchanged": 1}, 1)


def test_new_policy_or_new_local_group_reaches_unchanged_records(site, remote, add_node):
    put(remote.site, iso("a"), grants={1: VIEW, remote.site.groups.create("pilots"): VIEW})
    run = add_node(site, remote, policies(all="copy", pilots="copy"), ADMIN)
    run()
    site.groups.create("pilots")
    run()
    assert set(grants(site, "a")) == {"all", "pilots"}
    site.harvests.nodes.update(run.id, etree.fromstring(f"<node>{policies(all='copyToIntranet')}</node>"))
    run()
    assert set(grants(site, "a")) == {"intranet"}


@pytest.mark.parametrize(
    ("create", "expected"), [("false", ["datasets"]), ("true", ["maps", "datasets", "tides"])]
)
def test_remote_categories_come_only_when_asked_for(site, remote, add_node, create, expected):
    put(remote.site, iso("a"), categories=[1, remote.site.categories.create("tides")])
    options = (
        f'<options><createCateg>{create}</createCateg></options><categories><category id="2"/></categories>'
    )
    add_node(site, remote, options)()
    assert site.records.category_names([1]) == {1: expected}


def test_searches_are_merged_and_send_only_what_is_set(site, remote, add_node):
    put(remote.site, iso("a", "Salt marsh", keywords=["coast"]), iso("b", "Salt mines"), iso("c", "Roads"))
    put(remote.site, iso("d", "Elsewhere"), source="other-source")
    searches = """<searches><search><title>salt</title><abstract/></search><search><keywords>coast</keywords></search>
      <search><source>other-source</source></search>
      <search><freeText>x</freeText><hardcopy>true</hardcopy><source><uuid>s</uuid></source></search></searches>"""
    assert counts(add_node(site, remote, searches)()) == {"added": 3}
    sent = [{e.tag: e.text for e in etree.fromstring(request.data)} for request in remote.asked("xml.search")]
    assert sent == [
        *({"title": "salt"}, {"themekey": "coast"}, {"siteId": "other-source"}),
        {"any": "x", "siteId": "s", "paper": "on"},
    ]
    assert {source.uuid: source.name for source in site.sources.all()}["other-source"] == "(unknown)"


def test_sites_that_harvest_each_other_keep_their_own_records_and_names(site, remote, publish, add_node):
    put(site, iso("ours"))
    (theirs,) = put(remote.site, iso("theirs"))
    attach(remote.site, theirs, {"a.png": b"a"})
    runs = (
        add_node(site, remote, policies(all="copy")),
        add_node(remote.site, publish(site), policies(all="copy")),
    )
    assert [counts(run()) for run in runs * 2][2:] == [{"unchanged": 1, "skipped": 1}] * 2
    assert site.records.find("ours").node is None


def test_dry_run_stores_no_record_file_group_category_or_source(site, remote, add_node):
    tides, pilots = remote.site.categories.create("tides"), remote.site.groups.create("pilots")
    (record,) = put(remote.site, iso("a"), categories=[tides], grants={pilots: VIEW})
    attach(remote.site, record, {"a.png": b"a"})
    run = add_node(
        site, remote, "<options><createGroups>on</createGroups><createCateg>on</createCateg></options>", ADMIN
    )

    def state():
        return (
            site.records.ids(),
            [*site.files.digests()],
            site.groups.all(),
            site.categories.all(),
            site.sources.all(),
        )

    before = state()
    assert (counts(run(dry=True)), state()) == ({"added": 1}, before)


def test_https_is_kept_and_the_password_stays_out_of_addresses(site, publish, make_site, tmp_path):
    certificate = Certificate(tmp_path, "127.0.0.1")
    remote = publish(make_site(), certificate)
    add_user(remote.site, "reader", "RegisteredUser")
    put(remote.site, iso("private"), grants={2: VIEW})
    site.settings.update({"network/caFile": certificate.ca_file})
    account = f"<account><use>true</use><username>reader</username><password>{PASSWORD}</password></account>"
    place = f"<host>https://127.0.0.1</host><port>{urlsplit(remote.url).port}</port>{account}"
    node = site.harvests.nodes.add(etree.fromstring(f'<node type="geonetwork"><site>{place}</site></node>'))
    assert counts(site.harvests.run(node.id)) == {"added": 1}
    assert [request.method for request in remote.asked("xml.user.login")] == ["POST"]
    assert not any("password" in request.url for _, request in remote.calls)


@pytest.mark.parametrize(
    ("place", "address"),
    [
        ("<host>a.example</host>", "http://a.example/geonetwork"),
        ("<host>a.example</host><port>443</port><servlet>/geo/net/</servlet>", "https://a.example/geo/net"),
        ("<host>https://a.example</host><servlet>/</servlet>", "https://a.example"),
        ("<host>a.example:8443</host>", "https://a.example:8443/geonetwork"),
        ("<host>2001:db8::1</host><port>8080</port>", "http://[2001:db8::1]:8080/geonetwork"),
        (
            "<host>x</host><url>https://a.example/gn/srv/eng/catalog.search#/home</url>",
            "https://a.example/gn",
        ),
    ],
)
def test_address_comes_from_its_parts_or_a_url_and_finds_the_node_again(site, place, address):
    nodes = site.harvests.nodes
    node = nodes.add(etree.fromstring(f'<node type="geonetwork"><site>{place}</site></node>'))
    assert nodes.type("geonetwork").address(node) == address
    assert existing_node(nodes, f"{address}/srv/en/main.home", None) == node
    assert existing_node(nodes, f"{address}/srv/en/csw", None) is None


def test_node_without_an_address_fails_and_says_so(site):
    node = site.harvests.nodes.add(etree.fromstring('<node type="GeoNetwork"/>'))
    assert "site/host or site/url must be set" in site.harvests.run(node.id).error["message"]


def test_node_is_read_back_as_the_manual_shows_it(admin):
    request = f"""<node type="geonetwork"><site><name>Coast</name><host>coast.example</host><port>8080</port>
        <servlet>gn</servlet><account><use>true</use><username>u</username><password>p</password></account></site>
      <searches><search><freeText/><digital>true</digital><source>abc</source></search>
        <search><source><UUID>def</UUID><name>Harbours</name></source></search></searches>
      <options><every>30</every><createGroups>true</createGroups><createCateg>true</createCateg></options>
      {policies(all="copy", pilots="createAndCopy")}<categories><category id="4"/></categories></node>"""
    node = admin.call("xml.harvesting.add", request)
    assert node.xpath("site/host/text() | site/port/text() | site/servlet/text()") == [
        "coast.example",
        "8080",
        "gn",
    ]
    assert [child.tag for child in node.find("searches/search")] == [
        *("freeText", "title", "abstract", "keywords", "digital", "hardcopy", "source")
    ]
    assert node.xpath("searches/search/source/*/text()") == ["abc", "def", "Harbours"]
    assert node.xpath("groupsCopyPolicy/group/@*") == ["all", "copy", "pilots", "createAndCopy"]
    assert node.xpath("options/createGroups/text() | options/createCateg/text()") == ["true", "true"]
    assert etree.tostring(admin.call("xml.harvesting.update", node)) == etree.tostring(node)
    for wrong in (
        policies(all="createAndCopy"),
        policies(pilots="copyToIntranet"),
        "<site><host>a/b</host></site>",
    ):
        assert admin.refused("xml.harvesting.add", f'<node type="geonetwork">{wrong}</node>') == (
            400,
            "bad-parameter",
        )


def test_command_recognises_a_site_by_its_address(site, remote):
    put(remote.site, iso("a"))
    assert recognise(site, site.harvests.nodes, f"{remote.url}/srv/fr/main.home").name == "geonetwork"
    done = jeeves(site.home, "harvest", remote.url, "--public")
    assert done.returncode == 0, done.stderr
    assert ([node.type for node in site.harvests.nodes.all()], grants(site, "a")) == (
        ["geonetwork"],
        {"all": VIEW},
    )
