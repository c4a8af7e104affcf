"""A real browser: the system's Chromium, driven by Playwright."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.chat import Chat, HostSite
from tests.support.servers import Server

DESKTOP = {"width": 1280, "height": 800}
_CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_PATIENCE_MS = 20_000


# Not for the whole session: Playwright holds an event loop that other tests would trip over.
@pytest.fixture(scope="package")
def browser():
    names = [os.environ["TEST_CHROMIUM"]] if os.environ.get("TEST_CHROMIUM") else _CHROMIUM_NAMES
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("Install Chromium, or set TEST_CHROMIUM to its path, to run the browser tests")
    expect.set_options(timeout=_PATIENCE_MS)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()


@pytest.fixture
def new_page(browser):
    """Opens a page in a fresh profile, with the options of Playwright's `new_context`.

    An uncaught script error, or a breach of the content security policy, fails the test.
    """
    contexts, faults = [], []

    def note_breach(message):
        if "Content Security Policy" in message.text or "Trusted" in message.text:
            faults.append(message.text)

    def open_page(**options):
        defaults = {"viewport": DESKTOP, "locale": "en-US", "reduced_motion": "reduce"}
        context = browser.new_context(**defaults | options)
        contexts.append(context)
        context.set_default_timeout(_PATIENCE_MS)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", note_breach)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="package")
def live_server(browser, tmp_path_factory):
    """One server with default settings for all the tests. `start_server` gives a private one."""
    folder = tmp_path_factory.mktemp("live-server")
    with Server(folder / "server.log", data_dir=folder / "data") as server:
        yield server


@pytest.fixture(scope="session")
def axe_violations():
    """Takes a page; gives a line for each element that breaks WCAG 2.2 AA."""
    from axe_playwright_python.sync_playwright import Axe

    axe = Axe()
    tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
    # Preloading would fetch the stylesheets, which a strict policy forbids.
    options = {"runOnly": tags, "resultTypes": ["violations"], "preload": False}

    def check(page):
        return [
            f"{violation['id']}: {node['html']}: {node['failureSummary']}"
            for violation in axe.run(page, options=options).response["violations"]
            for node in violation["nodes"]
        ]

    return check


@pytest.fixture
def host(live_server):
    with HostSite(live_server.url) as site:
        yield site


@pytest.fixture
def embed(host, new_page):
    """Visits the host's site, with these `data-` attributes on its script tag. Gives a `Chat`."""

    def visit(device=None, language="en", **attributes):
        host.attributes = {"language": language, **attributes}
        page = new_page(**device or {})
        page.goto(host.url)
        return Chat(page, language)

    return visit


@pytest.fixture
def chat(embed):
    """The bubble, open, in English."""
    return embed().open()
