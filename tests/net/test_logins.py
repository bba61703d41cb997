from concurrent.futures import ThreadPoolExecutor

import pytest

from jeeves.net import Account, HttpError
from tests.support.web import webdav

ACCOUNT = Account("me", "hüsh")


def guard(*challenges):
    headers = [("WWW-Authenticate", challenge) for challenge in challenges]
    return lambda request: "in" if request.authorization else ("", 401, headers)


@pytest.mark.parametrize("auth", ["basic", "digest"])
def test_webdav_login_works_from_several_threads(client, tmp_path, auth):
    (tmp_path / "a é.xml").write_text("<a/>")
    with webdav(tmp_path, auth) as url, ThreadPoolExecutor(3) as pool:
        http = client(own=[url], account=Account("reader", "secret"))
        assert http.request("PROPFIND", url, headers={"Depth": "1"}).status == 207
        assert set(pool.map(lambda _: http.get(f"{url}/a é.xml").content, range(9))) == {b"<a/>"}
        with pytest.raises(HttpError, match="401 Unauthorized: login refused"):
            client(own=[url], account=Account("reader", "wrong")).get(url)
        with pytest.raises(HttpError, match="asks for a login"):
            client(own=[url]).get(url)


def test_login_waits_for_one_challenge_unless_preemptive(client, server):
    url, seen = server(guard('Basic realm="a"'))
    http = client(account=ACCOUNT)
    http.get(url)
    http.get(url)
    client(account=ACCOUNT, preemptive=True).get(url)
    assert [request.authorization and request.authorization.password for request in seen] == [
        None,
        *["hüsh"] * 3,
    ]


def test_digest_is_chosen_among_several_challenges(client, server):
    url, seen = server(
        guard("Negotiate", 'Basic realm="b"', 'Digest realm="a, b", qop="auth-int, auth", nonce="n=="')
    )
    client(account=ACCOUNT).get(url)
    sent = seen[1].authorization
    assert (sent.type, sent["realm"], sent["nonce"], sent["qop"]) == ("digest", "a, b", "n==", "auth")


def test_unknown_scheme_is_named(client, server):
    with pytest.raises(HttpError, match="NTLM"):
        client(account=ACCOUNT).get(server(guard("NTLM"))[0])


@pytest.mark.parametrize("own", ["elsewhere.test", "https://own.test"])
def test_login_goes_neither_to_another_host_nor_from_https_to_http(client, server, own):
    url, seen = server(guard("Basic"))
    with pytest.raises(HttpError, match="sent only to the address that it was given for"):
        client(own=[own], allowed=["own.test"], account=ACCOUNT, preemptive=True).get(url)
    assert [request.authorization for request in seen] == [None]


def test_login_in_the_address_is_used_and_not_shown(client, server):
    url, seen = server(guard("Basic"))
    assert client().get(url.replace("//", "//me:hu%40sh@")).url == f"{url}/"
    assert seen[1].authorization.password == "hu@sh"
