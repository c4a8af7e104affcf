"""The widget as a customer meets it, and somebody else's site to meet it on."""

import threading
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

from assistant.i18n import translator
from assistant.web.widget.strings import STRINGS
from tests.support.api import pdf_text

PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}
# The Victory catalog's worked example, for which it selects 89WU04.
BLOWER_MESSAGE = {
    "en": "Electric motor 30 kW 1800 rpm, lobe blower, no gearbox, "
    "motor shaft 55 mm, machine shaft 45 mm, gap 100 mm",
    "pt-BR": "Motor elétrico 30 kW 1800 rpm, soprador de lóbulos, sem redutor, "
    "eixo do motor 55 mm, eixo da máquina 45 mm, distância entre eixos 100 mm",
}
HOSTILE_CSS = """
html { font-size: 3px !important; direction: rtl; }
body { transform: translateX(0); min-height: 200vh; color: #eee; font: italic 40px/3 serif; }
body * { all: unset !important; letter-spacing: 9px !important; visibility: hidden !important; }
body *::before { content: "host" !important; }
body * { --ink: white; --text: white; text-transform: uppercase !important; }
html #chat { display: block !important; }
"""


class HostSite(ThreadingHTTPServer):
    """A second origin, with a strict content security policy and a stylesheet bent on harm."""

    def __init__(self, widget_origin):
        super().__init__(("127.0.0.1", 0), _HostPage)
        self.widget_origin = widget_origin
        self.attributes = {}
        self.url = f"http://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def __exit__(self, *exception):
        self.shutdown()
        self.server_close()

    def policy(self):
        return (
            f"default-src 'none'; script-src {self.widget_origin}; "
            f"connect-src {self.widget_origin}; style-src 'self'; img-src 'self'; "
            "require-trusted-types-for 'script'; trusted-types 'none'"
        )

    def html(self):
        data = " ".join(f'data-{name}="{escape(text)}"' for name, text in self.attributes.items())
        return (
            '<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            '<link rel="stylesheet" href="/host.css"><body><div id="chat"></div>'
            f'<script src="{self.widget_origin}/widget.js" {data} async></script>'
        )


class _HostPage(BaseHTTPRequestHandler):
    def do_GET(self):
        kind, body = {
            "/host.css": ("text/css", HOSTILE_CSS),
            "/logo.svg": (
                "image/svg+xml",
                '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"/>',
            ),
        }.get(self.path, ("text/html", self.server.html()))
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Security-Policy", self.server.policy())
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *arguments):
        pass


class Chat:
    def __init__(self, page, language="en"):
        self.page = page
        self.language = language
        self.question = page.locator("#question")
        self.entry = page.locator(".entry:visible")
        self.replies = page.locator(".log .assistant")
        self.sent = page.locator(".log .customer p")
        self.lead = page.locator(".card.lead")

    def wording(self, key):
        return translator(self.language)(STRINGS[key])

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def card(self, line_name):
        return self.page.get_by_role("article").filter(has_text=line_name)

    def open(self):
        self.page.locator(".launcher").click()
        expect(self.question).to_be_visible()
        return self.settle()

    def settle(self):
        expect(self.page.locator(".root[data-busy]")).to_have_count(0)
        return self

    def say(self, *messages):
        for text in messages:
            self.entry.fill(text)
            self.entry.press("Enter")
            self.settle()

    def tap(self, *names):
        for name in names:
            self.button(name).last.click()
            self.settle()

    def describe_blower(self):
        self.say(BLOWER_MESSAGE[self.language])
        expect(self.lead).to_be_visible()

    def go_to(self, key):
        self.tap(self.wording("menu"))
        self.page.locator("#menu").get_by_role("button", name=self.wording(key)).click()

    def download(self, button):
        """The PDF's text. Its file is left in `saved`."""
        with self.page.expect_download() as download:
            button.click()
        self.saved = download.value
        return pdf_text(self.saved.path().read_bytes())
