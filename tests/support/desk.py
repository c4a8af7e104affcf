"""A member of staff who uses the desk's own forms, as a browser without scripts would."""

from html.parser import HTMLParser
from urllib.parse import urlsplit

PASSWORD = "uma senha bem longa"


class Page(HTMLParser):
    """Its visible text, its links, and what each of its forms would send."""

    def __init__(self, response):
        super().__init__()
        self.response, self.status = response, response.status_code
        self.path = response.request.path
        self.forms, self.links, self.tags, self._words = {}, {}, [], []
        self._fields, self._open = {}, {}
        assert response.mimetype == "text/html"
        self.feed(response.text)
        self.text = " ".join(" ".join(self._words).split())

    def form(self, ending):
        return next(item for item in self.forms.items() if urlsplit(item[0]).path.endswith(ending))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        # The content security policy would block these.
        assert not any(name == "style" or name.startswith("on") for name in attributes)
        assert tag != "style"
        assert tag != "script" or "src" in attributes
        self.tags.append((tag, attributes))
        self._open[tag] = attributes
        if tag == "form":
            self._fields = self.forms.setdefault(attributes["action"], {})
        elif tag == "textarea":
            self._fields[attributes["name"]] = ""
        elif tag == "option" and "select" in self._open:
            name = self._open["select"]["name"]
            if "selected" in attributes or name not in self._fields:
                self._fields[name] = attributes["value"]
        elif tag == "input" and (
            attributes.get("type") not in ("checkbox", "radio", "file") or "checked" in attributes
        ):
            self._fields[attributes["name"]] = attributes["value"]

    def handle_endtag(self, tag):
        self._open.pop(tag, None)

    def handle_data(self, data):
        if "textarea" in self._open:
            self._fields[self._open["textarea"]["name"]] += data
        elif "select" not in self._open:
            self._words.append(data)
        if "a" in self._open:
            self.links[data.strip()] = self._open["a"]["href"]


class Clerk:
    def __init__(self, app, **environ):
        self.client = app.test_client()
        self.client.environ_base.update({"HTTP_ACCEPT_LANGUAGE": "en"} | environ)

    def open(self, path):
        return Page(self.client.get(path, follow_redirects=True))

    def post(self, page, ending, follow=True, **typed):
        action, fields = page.form(ending)
        return self.client.post(action, data=fields | typed, follow_redirects=follow)

    def submit(self, page, ending, **typed):
        return Page(self.post(page, ending, **typed))

    def sign_in(self, name, password=PASSWORD):
        return self.submit(self.open("/desk/sign-in"), "/sign-in", name=name, password=password)

    def is_signed_in(self):
        return self.client.get("/desk/").status_code == 200

    def create(self, **typed):
        page = self.submit(self.open("/desk/enquiries/new"), "/new", action="save", **typed)
        assert "The enquiry was created" in page.text, page.text
        return page

    def correct(self, path, **typed):
        return self.submit(self.open(f"{path}/edit"), "/edit", action="save", **typed)
