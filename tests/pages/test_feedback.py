"""The feedback form."""

from dataclasses import replace

import pytest

from tests.support.browser import check_page
from tests.support.clients import BROWSER
from tests.support.records import iso, put
from tests.support.servers import free_port
from tests.support.smtp import mailbox

LETTER = {"name": "A reader", "email": "reader@example.org", "comments": "The link is dead."}


@pytest.fixture
def box(site):
    with mailbox() as box:
        server = {"feedback/mailServer/host": box.host, "feedback/mailServer/port": str(box.port)}
        site.settings.update({"feedback/email": "desk@example.org", **server})
        yield box


def send(client, **changes):
    return client.post("/geonetwork/srv/en/feedback.send", data=LETTER | changes, headers=BROWSER)


def test_a_comment_on_a_record_is_mailed_after_a_fault_is_put_right(site, box, page):
    put(site, iso("roads", "Roads"))
    page.goto("metadata.show?uuid=roads")
    page.get_by_role("link", name="Send a comment").click()
    page.get_by_label("Your name").fill("A reader")
    page.get_by_label("Your e-mail").fill("reader..@example.org")
    page.get_by_label("Message").fill("Der Link führt\nins Leere.")
    page.get_by_role("button", name="Send").click()
    assert "is not one e-mail address" in page.get_by_role("alert").inner_text()
    check_page(page)
    page.get_by_label("Your e-mail").fill("reader@example.org")
    page.get_by_role("button", name="Send").click()
    assert "was sent" in page.get_by_role("status").inner_text()
    (message,) = box.messages
    assert "Der Link führt\nins Leere." in message.get_content() and "uuid=roads" in message.get_content()


def test_a_name_cannot_add_a_recipient(client, box):
    assert send(client, name="A\r\nBcc: other@example.org").status_code == 303
    assert [envelope.rcpt_tos for envelope in box.envelopes] == [["desk@example.org"]]


def test_a_mail_server_that_is_down_costs_nothing_typed_and_is_not_named(site, client, box):
    site.settings.update({"feedback/mailServer/port": str(free_port())})
    response = send(client)
    assert response.status_code == 503 and LETTER["comments"] in response.text
    assert box.host not in response.text


def test_the_messages_of_an_hour_are_limited(site, client, box, monkeypatch):
    site.limits = replace(site.limits, feedback_per_hour=2)
    for hour in (1, 2):
        monkeypatch.setattr("jeeves.catalog.feedback._hour", lambda hour=hour: hour)
        assert [send(client).status_code for _ in range(3)] == [303, 303, 503]
    assert len(box.messages) == 4


def test_a_site_without_mail_offers_no_form(client):
    assert not client.page("main.home").xpath("//a[contains(@href, 'feedback')]")
    assert not client.page("main.feedback").xpath("//main//form")
