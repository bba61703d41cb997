"""Every service of the config is called with every profile, against this table of who may call it.

A new service fails here until it is given its place.
"""

import pytest

from jeeves.upkeep import archive
from jeeves.viewer import Profile
from tests.support.clients import BROWSER, PASSWORD, Client, add_user
from tests.support.records import iso, put

LOWEST = {
    Profile.Guest: """
        csv.search csw feedback.send file.disclaimer file.download google.kml main.feedback main.home main.login
        main.present main.search map.get mef.export metadata.download metadata.rate metadata.select metadata.show
        oaipmh ogcapi opensearch resources.get resources.get2 resources.list robots rss.latest rss.search
        shib.user.login site.ready sitemap source.logo sru static.get test.csw user.login user.logout
        xml.file.disclaimer xml.file.download xml.group.list xml.harvestlist.document xml.info xml.metadata.get
        xml.metadata.rate xml.relation.get xml.schema.info xml.search xml.search.suggest xml.user.login
        xml.user.logout""",
    Profile.RegisteredUser: """
        user.account user.account.password user.account.revoke user.account.save user.account.token
        user.infoupdate user.pwupdate xml.token.create xml.token.list xml.token.remove""",
    Profile.Editor: """
        category.get category.list editor.create editor.create.submit editor.deleted editor.deleted.submit
        editor.files editor.files.submit editor.form editor.form.submit editor.history editor.history.submit
        editor.home editor.home.submit editor.import editor.import.submit editor.privileges
        editor.privileges.submit editor.selection editor.selection.submit editor.xml editor.xml.submit group.get
        harvestlist.editor harvestlist.report harvestlist.site metadata.admin metadata.category metadata.create
        metadata.delete metadata.edit metadata.insert metadata.massive.delete metadata.massive.update.categories
        metadata.massive.update.privileges metadata.thumbnail.set metadata.thumbnail.unset metadata.update
        metadata.update.finish resources.del resources.upload xml.harvestlist.check xml.harvestlist.get
        xml.harvestlist.read xml.harvestlist.register xml.harvestlist.report xml.harvestlist.run
        xml.harvestlist.unregister xml.harvestlist.write xml.messages xml.metadata.delete xml.metadata.deleted
        xml.metadata.deleted.restore xml.metadata.history xml.metadata.history.compare xml.metadata.history.get
        xml.metadata.history.restore xml.metadata.insert xml.metadata.validate xml.relation.delete
        xml.relation.insert xml.user.list""",
    Profile.UserAdmin: """
        admin.home admin.ownership admin.ownership.transfer admin.user admin.user.remove admin.user.save
        admin.users metadata.massive.newowner user.get user.remove user.update xml.ownership.editors
        xml.ownership.groups xml.ownership.transfer xml.usergroups.list""",
    Profile.Administrator: """
        admin.categories admin.category admin.category.remove admin.category.save admin.group admin.group.remove
        admin.group.save admin.groups admin.harvesting admin.harvesting.add admin.harvesting.control
        admin.harvesting.edit admin.harvesting.node admin.harvesting.recognise admin.harvesting.removed
        admin.harvesting.report admin.harvesting.restore admin.harvesting.save admin.logo admin.logo.save
        admin.repositories admin.repository admin.repository.remove admin.repository.save admin.samples
        admin.settings admin.settings.save category.remove category.update group.remove group.update mef.import
        metadata.samples.add metadata.templates.add.default site.metrics xml.category.update xml.config.get
        xml.config.set xml.config.update xml.forward xml.group.update xml.harvesting.add xml.harvesting.cancel
        xml.harvesting.confirm xml.harvesting.get xml.harvesting.history xml.harvesting.info
        xml.harvesting.remove xml.harvesting.report xml.harvesting.run xml.harvesting.start xml.harvesting.stop
        xml.harvesting.test xml.harvesting.update xml.repository.list xml.repository.remove
        xml.repository.update""",
}
TABLE = {name: profile for profile, names in LOWEST.items() for name in names.split()}
PARAMETERS = (
    "id uuid name username profile group groups user category run revision version from to page type format "
    "data fname access rating selected operation any q url schema template sortBy action next"
)


def call(application, name, login, headers=None, /, **parameters):
    return Client(application).post(
        f"/geonetwork/srv/en/{name}", data=parameters, auth=login, headers=headers
    )


def login_as(site, profile):
    return (add_user(site, "caller", profile.name).username, PASSWORD) if profile is not None else None


def test_the_table_names_every_service(site):
    assert sorted(set(site.config.services) ^ set(TABLE)) == []


@pytest.mark.parametrize("profile", [None, *Profile], ids=lambda profile: getattr(profile, "name", "nobody"))
def test_each_profile_reaches_its_services_and_no_others(site, application, profile):
    login = login_as(site, profile)
    replies = {name: call(application, name, login) for name in TABLE}
    closed = {name for name, reply in replies.items() if b'id="service-not-allowed"' in reply.data}
    assert closed == {name for name, lowest in TABLE.items() if lowest > (profile or Profile.Guest)}
    assert {replies[name].status_code for name in closed} <= {401}


@pytest.mark.parametrize("value", ["", "1", "-1", "9" * 30, "<b>'\"\\%\x00é", "../.."])
def test_no_wrong_parameter_is_an_unexpected_error(site, application, caplog, value):
    put(site, iso("a"))
    login = login_as(site, Profile.Administrator)
    for name in sorted(TABLE, key=lambda name: "remove" in name or "delete" in name):
        for headers in (None, BROWSER):
            call(application, name, login, headers, **dict.fromkeys(PARAMETERS.split(), value))
    assert [record.getMessage() for record in caplog.records if record.exc_info] == []


def test_another_site_cannot_make_a_browser_change_anything(site, application):
    def state():
        kept = (name for name in archive.saved_tables() if name not in ("record", "counter"))
        return {
            name: site.store.sql(f'SELECT * FROM "{name}"').fetchall() for name in kept
        }, site.records.ids()

    put(site, iso("a"))
    client = Client(application).log_in()
    client.call("metadata.select", id="a", selected="add")
    before = state()
    for name in TABLE:
        for value in ("1", "2"):
            data = dict.fromkeys(PARAMETERS.split(), value) | {"confirm": "true"}
            client.post(
                f"/geonetwork/srv/en/{name}", data=data, headers=BROWSER | {"Sec-Fetch-Site": "cross-site"}
            )
        assert state() == before, name
