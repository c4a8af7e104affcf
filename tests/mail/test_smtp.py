import shutil
import ssl
import subprocess

import pytest
from aiosmtpd.smtp import AuthResult

from assistant.i18n import translator
from assistant.mail import smtp as client
from assistant.settings import Settings

# aiosmtpd warns about its own attribute, and about the unencrypted sign-in that is being tested.
pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH")


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("Install openssl to run this test")
    path = tmp_path_factory.mktemp("tls") / "server.pem"
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    files = ["-keyout", path.with_suffix(".key"), "-out", path]
    subprocess.run(["openssl", *request.split(), *files], check=True, capture_output=True)
    return path


@pytest.fixture
def tls(certificate, monkeypatch):
    """The server's side, with a certificate that the client trusts."""
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(certificate, certificate.with_suffix(".key"))
    return context


@pytest.fixture
def attempt(make_office):
    """Tries one notification, and gives the reason why it still waits."""

    def run(**settings):
        office = make_office(**settings)
        customer = office.submitted()
        office.deliver()
        [mail] = office.history(customer)
        assert mail.state == ("waiting" if mail.error else "sent")
        return mail.error and translator("en").say(mail.error)

    return run


def requiring(password, seen):
    def check(server, session, envelope, mechanism, given):
        seen.append(given.password.decode())
        return AuthResult(success=seen[-1] == password, handled=False)

    return {"authenticator": check, "auth_required": True, "auth_require_tls": False}


@pytest.mark.parametrize(
    ("security", "offer", "encrypted"),
    [
        ("auto", "tls_context", True),
        ("starttls", "tls_context", True),
        ("tls", "ssl_context", True),
        ("none", "tls_context", False),
    ],
)
def test_the_connection_is_encrypted_as_set(attempt, smtp, tls, security, offer, encrypted):
    smtp.start(**{offer: tls})
    assert attempt(smtp_security=security) is None
    assert [mail.encrypted for mail in smtp.received] == [encrypted]


@pytest.mark.parametrize(("port", "implicit"), [(465, True), (587, False), (25, False)])
def test_auto_starts_encrypted_on_port_465_alone(port, implicit):
    assert client.starts_encrypted(Settings(smtp_port=port)) is implicit


@pytest.mark.parametrize("security", ["starttls", "tls"])
def test_required_encryption_is_never_dropped(attempt, smtp, security):
    assert "encrypted connection" in attempt(smtp_security=security)
    assert smtp.received == []


@pytest.mark.parametrize(("security", "offer"), [("auto", "tls_context"), ("tls", "ssl_context")])
def test_an_unknown_certificate_holds_the_mail(attempt, smtp, tls, monkeypatch, security, offer):
    smtp.start(**{offer: tls})
    monkeypatch.delenv("SSL_CERT_FILE")
    assert "certificate" in attempt(smtp_security=security)


def test_a_certificate_for_another_name_holds_the_mail(attempt, smtp, tls):
    smtp.start(tls_context=tls)
    assert "certificate" in attempt(smtp_host="localhost")


@pytest.mark.parametrize("password", ["plain words", "cabeça dura"])
def test_it_signs_in_and_a_wrong_password_holds_the_mail(attempt, smtp, caplog, password):
    smtp.start(**requiring(password, []))
    assert attempt(smtp_username="site", smtp_password=password) is None
    assert "user name and password" in attempt(smtp_username="site", smtp_password=password + "!")
    assert password not in caplog.text


@pytest.mark.parametrize("encrypted", [False, True])
def test_a_password_leaves_the_machine_only_encrypted(attempt, smtp, tls, monkeypatch, encrypted):
    seen = []
    smtp.start(**requiring("secret", seen), tls_context=tls if encrypted else None)
    monkeypatch.setattr(client, "is_loopback", lambda peer: False)
    problem = attempt(smtp_username="site", smtp_password="secret")
    assert (seen, problem is None) == (["secret"] * encrypted, encrypted)


def test_only_this_machine_is_loopback():
    peers = ("127.0.0.1", "::1", "192.0.2.1", "2001:db8::1")
    assert [client.is_loopback(peer) for peer in peers] == [True, True, False, False]
