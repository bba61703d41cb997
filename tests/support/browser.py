"""Drives a live site with the system's Chromium. tests/conftest.py offers these fixtures to every test."""

from contextlib import ExitStack

import pytest

from tests.support import needs
from tests.support.clients import PASSWORD
from tests.support.servers import ADMIN_PASSWORD, live


@pytest.fixture(scope="session")
def chromium():
    program = needs.program("chromium", "chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        # No name resolves, so an address in a record leads nowhere.
        rules = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=program, args=[rules, "--no-proxy-server"])
        yield browser
        browser.close()


@pytest.fixture
def base_url(site):
    with live(site) as url:
        yield url


@pytest.fixture
def open_page(chromium, base_url):
    """Makes pages, each with its own cookies. Options are playwright's, such as `java_script_enabled`."""
    pages = []
    with ExitStack() as stack:

        def make(**options):
            pages.append(new_page(chromium, base_url, **options))
            stack.callback(pages[-1].context.close)
            return pages[-1]

        yield make
    assert [problem for page in pages for problem in page.problems] == []


@pytest.fixture
def page(open_page):
    """`page.goto("main.home")` opens a service. A console error or a request to another host fails the test."""
    return open_page()


def new_page(chromium, base_url, **options):
    """A page that lists what went wrong in `problems`. A test that expects a problem removes it."""
    options = {"viewport": {"width": 1280, "height": 900}, **options}
    context = chromium.new_context(base_url=f"{base_url}/srv/en/", **options)
    context.set_default_timeout(20_000)
    page = context.new_page()
    page.problems, visited = [], set()
    origin = "/".join(base_url.split("/")[:3]) + "/"

    def refuse(route):
        page.problems.append(f"a request to another host: {route.request.url}")
        route.abort()

    def note(message):
        # Chromium also reports the status of an error page or a failed form, which is meant.
        meant = message.text.startswith("Failed to load") and message.location["url"] in visited
        if message.type == "error" and not (meant and "status of 500" not in message.text):
            page.problems.append(f"{message.text} ({message.location['url']})")

    context.route(lambda url: not url.startswith(origin), refuse)
    page.on("request", lambda request: request.is_navigation_request() and visited.add(request.url))
    page.on("console", note)
    page.on("pageerror", lambda error: page.problems.append(str(error)))
    return page


def log_in(page, username="admin", password=None):
    password = password or (ADMIN_PASSWORD if username == "admin" else PASSWORD)
    assert page.request.post("xml.user.login", form={"username": username, "password": password}).ok
    return page


def check_page(page):
    """Fails on a serious or critical axe finding, an unfilled sentence, or a page wider than its window."""
    from axe_playwright_python.sync_playwright import Axe

    page.wait_for_load_state()
    found = Axe().run(page).response["violations"]
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    assert [(v["id"], [node["html"] for node in v["nodes"][:3]]) for v in serious] == []
    assert "{0}" not in page.inner_text("body")
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
