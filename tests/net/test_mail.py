import socket

import pytest

from jeeves.net import MailFailed, MailServer, split_addresses
from tests.support.smtp import mailbox

A, B, C = "a@example.org", "b@example.org", "c@example.org"


def test_mail_arrives_as_written():
    subject, body = "Récolte terminée " * 9 + "!", "Forêts\n.\n" + "é" * 2000 + "\n"
    with mailbox() as box:
        MailServer(box.host, box.port).send(f'"Catalogue, Géo" <{A}>', [B], subject, body, cc=f"{C};")
    (message,), (envelope,) = box.messages, box.envelopes
    assert (message["Subject"], message.get_content(), message["Cc"]) == (subject, body, C)
    assert message["From"].addresses[0].display_name == "Catalogue, Géo"
    assert (envelope.mail_from, envelope.rcpt_tos) == (A, [B, C])


@pytest.mark.parametrize("gap", ["\r\n", "\n", "\u2028", "=?utf-8?q?=0D=0A?="])
def test_users_text_adds_no_header(gap):
    with mailbox() as box:
        server = MailServer(box.host, box.port)
        server.send(A, B, f"Hello {gap}Bcc: {C}", "")
        with pytest.raises(MailFailed, match="not an e-mail address"):
            server.send(A, f"{B}{gap}Bcc: {C}", "", "")
    assert (box.messages[0]["Bcc"], [envelope.rcpt_tos for envelope in box.envelopes]) == (None, [[B]])


@pytest.mark.parametrize("password", ["hush", "hüsh"])
def test_login_over_starttls(certificate, password):
    with mailbox(("me", password), certificate) as box:
        MailServer(box.host, box.port, "me", password, True, certificate.ca_file).send(A, B, "", "")
        with pytest.raises(MailFailed, match="refused the login"):
            MailServer(box.host, box.port, "me", password + "!", True, certificate.ca_file).send(A, B, "", "")
        with pytest.raises(MailFailed, match="not trusted"):
            MailServer(box.host, box.port, "me", password, True).send(A, B, "", "")
    assert len(box.messages) == 1


def test_nothing_goes_in_clear_when_starttls_is_asked_for():
    with mailbox() as box, pytest.raises(MailFailed, match="STARTTLS"):
        MailServer(box.host, box.port, starttls=True).send(A, B, "", "")
    assert not box.messages


@pytest.mark.parametrize(("to", "delivered"), [([C], 0), ([B, C], 1)])
def test_refused_recipient_is_named(to, delivered):
    with mailbox(refuse=[C]) as box, pytest.raises(MailFailed, match=f"refused {C}"):
        MailServer(box.host, box.port).send(A, to, "", "")
    assert len(box.messages) == delivered


def test_absent_server_is_explained():
    with pytest.raises(MailFailed, match="No mail server is set"):
        MailServer("").send(A, B, "", "")
    with socket.socket() as idle, pytest.raises(MailFailed, match="refused"):
        idle.bind(("127.0.0.1", 0))
        MailServer(*idle.getsockname()).send(A, B, "", "")


def test_addresses_are_split_at_commas_and_semicolons():
    text = f'{A}; "Desk, Map" <{B}>,\n{A},, o\'x+y@bücher.example'
    assert split_addresses(text) == [A, B, "o'x+y@xn--bcher-kva.example"]
    assert split_addresses(" ") == []


@pytest.mark.parametrize("text", ["a", "a@", "@b", "a@b@c", f"{A} {B}", "a..b@c", f"<{A}", f"x\n<{A}>"])
def test_bad_address_is_refused(text):
    with pytest.raises(ValueError, match="not an e-mail address"):
        split_addresses(text)
