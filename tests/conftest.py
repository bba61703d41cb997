"""A fresh site for each test. The mark `both_databases` runs a test on PostgreSQL too."""

import itertools

import pytest
from argon2 import PasswordHasher
from hypothesis import HealthCheck, settings
from lxml import etree

from jeeves.accounts import passwords
from jeeves.application import create_application
from jeeves.resources import SHIPPED
from jeeves.site import Site
from jeeves.xml import Stylesheets
from tests.support.browser import base_url, chromium, open_page, page  # noqa: F401
from tests.support.clients import Client
from tests.support.postgres import Postgres
from tests.support.servers import ADMIN_PASSWORD
from tests.support.staff import Staff

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
passwords._hasher = PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)  # commands keep the real cost


def pytest_addoption(parser):
    parser.addoption("--kills", type=int, default=20, help="how often the crash test kills the server")


def pytest_configure(config):
    config.addinivalue_line("markers", "both_databases: run on SQLite and on PostgreSQL")


def pytest_generate_tests(metafunc):
    if "database" in metafunc.fixturenames and metafunc.definition.get_closest_marker("both_databases"):
        metafunc.parametrize("database", ["sqlite", "postgresql"], indirect=True)


@pytest.fixture(scope="session", autouse=True)
def shared_stylesheets():
    """Sites with the same stylesheet folders compile them once between them."""
    compile_afresh, compiled = Stylesheets._compile, {}

    def compile_once(self, name):
        if any((folder / "xsl").is_dir() for folder in self._resources.folders if folder not in SHIPPED):
            return compile_afresh(self, name)
        return compiled.get(name) or compiled.setdefault(name, compile_afresh(self, name))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Stylesheets, "_compile", compile_once)
        yield


@pytest.fixture(autouse=True)
def plain_parser():
    """OWSLib replaces lxml's default parser with one that drops comments."""
    etree.set_default_parser()


@pytest.fixture(scope="session")
def postgres():
    server = Postgres()
    yield server
    server.close()


@pytest.fixture
def database(request):
    """The value for JEEVES_DATABASE_URL."""
    if getattr(request, "param", "sqlite") == "sqlite":
        yield ""
        return
    server = request.getfixturevalue("postgres")
    url = server.new_database()
    yield url
    server.drop_database(url)


@pytest.fixture
def make_site(tmp_path):
    """Makes further sites, on SQLite unless given a URL."""
    made, numbers = [], itertools.count(1)

    def make(database_url="", home=None):
        site = Site(home or tmp_path / f"home{next(numbers)}", database_url, ADMIN_PASSWORD)
        site.outgoing.backoff = 0.01
        made.append(site)
        return site

    yield make
    for site in made:
        site.store.close()


@pytest.fixture
def site(make_site, database):
    return make_site(database)


@pytest.fixture
def application(site):
    return create_application(site)


@pytest.fixture
def client(application):
    """A guest from outside."""
    return Client(application)


@pytest.fixture
def staff(site, application):
    return Staff(site, application)


@pytest.fixture
def admin(application):
    return Client(application).log_in()
