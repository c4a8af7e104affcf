"""One journey in WebKit, the engine of every browser on an iPhone."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from selenium.webdriver import Keys, WebKitGTK, WebKitGTKOptions, WebKitGTKService
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.chat import BLOWER_MESSAGE, HostSite

# Selenium warns about an argument that it passes to itself.
pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr")
# WebDriver's own queries stop at the widget's shadow root.
FIND_VISIBLE = """
const root = document.querySelector("coupling-assistant")?.shadowRoot;
return [...(root?.querySelectorAll(arguments[0]) ?? [])].find(
  (each) => each.offsetWidth && each.textContent.includes(arguments[1]),
);
"""


@pytest.fixture
def display():
    if not (shutil.which("Xvfb") and shutil.which("WebKitWebDriver")):
        pytest.skip("Install xvfb and webkit2gtk-driver to run this test")
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as screen:
        yield f":{screen.stdout.readline().strip()}"
        screen.terminate()


@pytest.fixture
def webkit(display, tmp_path):
    options = WebKitGTKOptions()
    options.binary_location = str(max(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    environment = os.environ | {"DISPLAY": display, "HOME": str(tmp_path), "LC_ALL": "C.UTF-8"}
    service = WebKitGTKService(shutil.which("WebKitWebDriver"), env=environment)
    with WebKitGTK(options, service) as driver:
        yield driver


def test_a_whole_drive_in_one_message_gets_its_size_which_outlives_a_reload(webkit, start_server):
    wait = WebDriverWait(webkit, 60, poll_frequency=0.1)

    def shown(selector, holding=""):
        return wait.until(
            lambda _: webkit.execute_script(FIND_VISIBLE, selector, holding), selector
        )

    def text_of(selector, holding=""):
        return shown(selector, holding).get_property("textContent")

    with HostSite(start_server().url) as host:
        host.attributes = {"language": "pt-BR"}
        webkit.get(host.url)
        shown(".launcher").click()
        shown(".root:not([data-busy]) .log .assistant")
        shown(".entry").send_keys(BLOWER_MESSAGE["pt-BR"], Keys.ENTER)
        result = text_of(".card.lead")
        assert "Recomendado" in result
        assert "Victory N10" in text_of("article", holding="89WU04")
        assert text_of(".log .customer p") == BLOWER_MESSAGE["pt-BR"]
        webkit.refresh()
        shown(".launcher").click()
        assert text_of(".card.lead") == result
