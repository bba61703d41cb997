"""Users, groups, categories, ownership, and each user's own account."""

import pytest
from playwright.sync_api import expect

from jeeves.viewer import Profile
from tests.support.browser import check_page, log_in
from tests.support.clients import PASSWORD, Client
from tests.support.forms import agree, opened, posted, press, said, submitted, value
from tests.support.records import iso, put
from tests.support.staff import ROADS, WATER


def test_a_user_is_added_after_a_mistake_and_removed(site, page):
    log_in(page).goto("admin.users")
    check_page(page)
    page.get_by_role("link", name="Add a user").click()
    page.get_by_label("Username").fill("<b>new")
    page.get_by_label("Profile").select_option("Editor")
    page.locator("[name=groups]").check()
    for again in ("a slip", "sesame"):
        page.get_by_label("New password").fill("sesame")
        page.get_by_label("Repeat it").fill(again)
        press(page, "Save")
        if again != "sesame":
            expect(page.get_by_role("alert")).to_contain_text("differs")
            check_page(page)
    page.get_by_role("link", name="<b>new").click()
    user = site.users.named("<b>new")
    assert (user.profile, user.groups) == (Profile.Editor, {2}) and site.users.has_password(
        "<b>new", "sesame"
    )
    agree(page, "Remove")
    expect(page.get_by_role("status")).to_contain_text("was removed")
    assert site.users.named("<b>new") is None


@pytest.mark.parametrize(("kind", "plural"), [("group", "groups"), ("category", "categories")])
def test_a_group_or_category_is_labelled_and_removed(site, page, kind, plural):
    log_in(page).goto(f"admin.{plural}")
    check_page(page)
    page.get_by_role("link", name=f"Add a {kind}").click()
    page.get_by_label("Français").fill("Côtes")
    page.get_by_label("Name").fill(getattr(site, plural).all()[-1].name)
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("already exists")
    check_page(page)
    page.get_by_label("Name").fill("coasts")
    press(page, "Save")
    page.get_by_role("link", name="coasts").click()
    labels = getattr(site, plural).all()[-1].labels
    assert labels == dict.fromkeys(("en", "es", "de", "nl"), "coasts") | {"fr": "Côtes"}
    agree(page, "Remove")
    expect(page.get_by_role("status")).to_contain_text("removed")
    assert "coasts" not in [each.name for each in getattr(site, plural).all()]


def test_a_user_admin_transfers_records(site, staff, page):
    record = staff.record()
    log_in(page, "manager").goto("admin.ownership")
    press(page, "Next")
    page.get_by_label("New group and owner").select_option(label="water: colleague")
    check_page(page)
    agree(page, "Transfer")
    expect(page.get_by_role("status")).to_have_text("Records transferred: 1.")
    assert site.records.find(record.id).owner == staff.ids["colleague"]


def test_an_administrator_transfers_public_records_that_are_in_no_group(site, staff, admin):
    [record] = put(site, iso("lakes", "Lakes"))
    page = opened(admin, "admin.ownership?owner=1")
    submitted(admin, page, "admin.ownership.transfer", {"target": f"{staff.ids['author']} {WATER}"})
    moved = site.records.find(record.id)
    assert (moved.owner, moved.owner_group, bool(moved.public)) == (staff.ids["author"], WATER, True)


def test_a_user_changes_their_details_and_password_and_keeps_tokens(site, staff, application, page):
    log_in(page, "reader").goto("user.account")
    page.get_by_label("First name").fill("Ré")
    page.get_by_label("Surname").fill("Ader")
    press(page, "Save")
    for label, text in {"Present": PASSWORD, "New password": "sesame", "Repeat it": "sesame"}.items():
        page.get_by_label(label).fill(text)
    press(page, "Change the password")
    page.get_by_label("What it is for").fill("nightly")
    press(page, "Create a token")
    bearer = {"Authorization": f"Bearer {page.locator('.secret').inner_text()}"}
    check_page(page)
    assert site.users.named("reader").name == "Ré" and site.users.has_password("reader", "sesame")
    assert Client(application).get("/srv/en/xml.token.list", headers=bearer).status_code == 200
    agree(page, "Revoke")
    expect(page.get_by_role("status")).to_have_text("The token was revoked.")
    assert Client(application).get("/srv/en/xml.token.list", headers=bearer).status_code == 401


def test_a_wrong_present_password_changes_nothing(site, staff):
    typed = {"password": "guess", "newPassword": "x", "passwordAgain": "x"}
    assert posted(staff.reader, "user.account.password", typed).xpath("//*[@aria-invalid]/@name") == [
        "password"
    ]
    assert site.users.has_password("reader", PASSWORD)


def test_a_user_admin_is_offered_only_what_they_may_use(staff):
    links = opened(staff.manager, "admin.home").xpath("//main//a/@href")
    assert {link.rpartition("/")[2] for link in links} == {"admin.home", "admin.users", "admin.ownership"}
    listed = opened(staff.manager, "admin.users").xpath("//tbody//a/text()")
    assert listed == ["author", "colleague", "manager", "reader", "reviewer"]
    form = opened(staff.manager, "admin.user")
    assert form.xpath("//*[@name='groups']/@value") == [str(WATER)]
    assert "Administrator" not in form.xpath("//option/@value")


def test_a_user_admin_cannot_reach_further_by_changing_a_form(site, staff):
    new = {"username": "new", "profile": "Editor", "groups": WATER, "password": "x", "passwordAgain": "x"}
    for change in ({"profile": "Administrator"}, {"groups": ROADS}, {"groups": ""}):
        assert said(posted(staff.manager, "admin.user.save", new | change), "alert")
    for service in ("admin.user.save", "admin.user.remove"):
        page = posted(staff.manager, service, new | {"id": staff.ids["outsider"]}, 403)
        assert "outsider" not in page.text_content()
    assert (site.users.named("new"), site.users.named("outsider").groups) == (None, {ROADS})


def test_every_page_is_closed_to_lower_profiles(site, staff):
    services = {name for name in site.config.services if name.startswith("admin.")}
    open_to = {name: services & site.config.profiles.services(name) for name in ("Reviewer", "UserAdmin")}
    assert open_to["Reviewer"] == set()
    assert {name.split(".")[1] for name in open_to["UserAdmin"]} == {"home", "users", "user", "ownership"}
    opened(staff.manager, "admin.settings", 401)


def test_saving_a_user_keeps_their_password_and_the_last_administrator_stays(site, staff, admin):
    form = opened(admin, f"admin.user?id={staff.ids['author']}")
    submitted(admin, form, "admin.user.save", {"city": "Ghent"})
    assert site.users.named("author").city == "Ghent" and site.users.has_password("author", PASSWORD)
    page = submitted(admin, opened(admin, "admin.user?id=1"), "admin.user.save", {"profile": "Editor"})
    assert "last Administrator" in said(page, "alert") and value(page, "profile") == "Editor"


def test_users_are_found_by_a_part_of_their_name(staff, admin):
    assert opened(admin, "admin.users?any=MANAG").xpath("//tbody//a/text()") == ["manager", "other_manager"]
