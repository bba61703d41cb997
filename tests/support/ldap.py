"""A real OpenLDAP directory on loopback."""

import socket
import subprocess
from base64 import b64encode
from contextlib import contextmanager
from types import SimpleNamespace

from tests.support.needs import program
from tests.support.servers import free_port, wait_for
from tests.support.tls import Certificate

BASE = "dc=example,dc=org"
MANAGER, MANAGER_PASSWORD = f"cn=manager,{BASE}", "the manager's secret"

# Like many directories, it reports success for a bind with an empty password.
_CONFIG = """
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
allow bind_anon_dn
TLSCertificateFile {certificate.ca_file}
TLSCertificateKeyFile {certificate.key_file}
modulepath /usr/lib/ldap
moduleload back_mdb
database mdb
suffix "{base}"
rootdn "{manager}"
rootpw "{password}"
directory {folder}
dbnosync
access to attrs=userPassword by anonymous auth
access to dn.subtree="ou=private,{base}" by self read by anonymous auth
access to * by * read
"""


def _ldif(entries):
    return "\n".join(
        "".join(f"{name}:: {b64encode(value.encode()).decode()}\n" for name, value in entry.items())
        for entry in entries
    )


def _listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def directory(folder, people):
    """`people` have a `dn` below the base, in ou=people, ou=ships,ou=people or the unsearchable ou=private."""
    slapd, certificate = program("slapd", "slapd"), Certificate(folder)
    config = folder / "slapd.conf"
    config.write_text(
        _CONFIG.format(
            certificate=certificate, base=BASE, manager=MANAGER, password=MANAGER_PASSWORD, folder=folder
        )
    )
    units = ("ou=people", "ou=ships,ou=people", "ou=private")
    entries = [
        {"dn": BASE, "objectClass": "domain"},
        *({"dn": f"{unit},{BASE}", "objectClass": "organizationalUnit"} for unit in units),
        *({**person, "dn": f"{person['dn']},{BASE}", "objectClass": "inetOrgPerson"} for person in people),
    ]
    subprocess.run([slapd, "-T", "add", "-f", config], input=_ldif(entries), text=True, check=True)
    port, tls_port = free_port(), free_port()
    addresses = f"ldap://127.0.0.1:{port} ldaps://127.0.0.1:{tls_port}"
    log = folder / "slapd.log"
    with log.open("wb") as file:
        process = subprocess.Popen([slapd, "-f", config, "-h", addresses, "-d", "stats"], stderr=file)
    try:
        wait_for(lambda: process.poll() is not None or (_listening(port) and _listening(tls_port)))
        assert process.poll() is None, log.read_text()
        yield SimpleNamespace(port=port, tls_port=tls_port, ca_file=certificate.ca_file, log=log)
    finally:
        process.terminate()
        process.wait(30)
