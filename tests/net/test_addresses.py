"""The address rule as a pure function: nothing here opens a connection."""

import pytest

from jeeves.net import Account, AddressRefused, AddressRule, MailServer, Proxy, Unreachable, shown
from jeeves.net.addresses import Origin

PUBLIC = "93.184.216.34"


def passes(url, *addresses, **rule):
    try:
        AddressRule(**rule, resolver=lambda host: addresses).check(url)
    except AddressRefused:
        return False
    return True


@pytest.mark.parametrize(
    "address",
    "127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1 255.255.255.255 "  # noqa: SIM905
    ":: ::1 fe80::1 fc00::1 fec0::1 ff0e::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1::".split(),
)
def test_address_that_is_not_public_is_refused_by_name_or_number(address):
    assert not passes("http://a.example/", PUBLIC, address)
    assert not passes(f"http://[{address}]/" if ":" in address else f"http://{address}/")


@pytest.mark.parametrize("address", [PUBLIC, "2606:2800:220:1::1", f"::ffff:{PUBLIC}", f"64:ff9b::{PUBLIC}"])
def test_public_address_passes(address):
    assert passes("https://a.example/", address)


@pytest.mark.parametrize(
    "url",
    ["file:///a", "ftp://own/", "own/a", "", "http://", "http://own:x/", "http://[own/", "http://a\\@own/"],
)
def test_only_well_formed_http_passes(url):
    assert not passes(url, PUBLIC, own_hosts=["own", "file:///a"])


@pytest.mark.parametrize(
    "own", ["https://Bücher.example:8443/csw", "xn--bcher-kva.example.", "bücher.example:1"]
)
def test_own_host_passes_in_any_spelling_and_on_any_port(own):
    assert passes("http://BÜCHER.example/a", "10.0.0.1", own_hosts=[own])
    assert not passes("http://www.bücher.example/a", "10.0.0.1", own_hosts=[own])
    assert not passes("http://bücher.example@other.example/", "10.0.0.1", own_hosts=[own])


@pytest.mark.parametrize(
    ("entry", "verdict"),
    [
        ("a.example", True),
        ("x.example, A.example:8080", True),
        ("*.example", True),
        (".a.example", True),
        ("10.0.0.0/8", True),
        ("10.0.0.1:8080", True),
        ("*", True),
        ("a.example:80", False),
        ("example", False),
        ("*.ample", False),
        ("10.1.0.0/16", False),
        ("[ a:b", False),
    ],
)
def test_allow_list_takes_names_ports_and_networks(entry, verdict):
    assert passes("http://a.example:8080/", "10.0.0.1", allowed=[entry]) == verdict


def test_mistyped_network_allows_nothing():
    assert not passes("http://10.0.0.0/", allowed=["10.0.0.0/99"])


def test_unknown_name_is_unreachable():
    def resolver(host):
        raise OSError

    with pytest.raises(Unreachable, match=r"a\.example was not found"):
        AddressRule(resolver=resolver).check("http://a.example/")


def test_proxy_leaves_out_its_bypass_list():
    proxy = Proxy("proxy.example", 3128, bypass=("*.inside.example", "10.0.0.0/8"))
    urls = ("http://a.inside.example", "http://10.2.3.4", "https://outside.example")
    assert [proxy.serves(Origin.of(url)) for url in urls] == [False, False, True]


def test_secrets_are_not_shown():
    assert (
        shown("http://me:hu@sh@a.example/?id=1&Password=hush&x=a@b")
        == "http://a.example/?id=1&Password=***&x=a@b"
    )
    assert "hush" not in repr(
        (Account("a", "hush"), Proxy("p", 1, "a", "hush"), MailServer("m", 1, "a", "hush"))
    )
