"""Talks to the SMTP server. Whatever goes wrong comes out as `Undelivered`."""

import base64
import ipaddress
import smtplib
import ssl
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress

from assistant.mail.letters import Letter, encode
from assistant.mail.problems import Undelivered
from assistant.mail.refusals import SIGN_IN_FIRST, refusal
from assistant.settings import Settings

PATIENCE_SECONDS = 60
_IMPLICIT_TLS_PORT = 465
_TOO_LARGE = 552


@contextmanager
def connect(settings: Settings, own_name: str) -> Iterator[smtplib.SMTP]:
    """A connection that is encrypted and signed in as the settings ask."""
    with ExitStack() as stack:
        with _as_undelivered():
            client = stack.enter_context(closing(_open(settings, own_name)))
            client.ehlo_or_helo_if_needed()
            _start_tls(client, settings)
            if settings.smtp_username:
                _sign_in(client, settings.smtp_username, settings.smtp_password)
        yield client
        # The mail has gone, whatever the answer to this.
        with suppress(OSError):
            client.quit()


def send(client: smtplib.SMTP, letter: Letter) -> None:
    sender, recipient = letter.sender.addr_spec, letter.recipient.addr_spec
    reply_to = letter.reply_to.addr_spec if letter.reply_to else ""
    utf8 = client.has_extn("smtputf8") and not (sender + recipient + reply_to).isascii()
    if not utf8 and not (sender + recipient).isascii():
        raise Undelivered("address", permanent=True)
    options = ("SMTPUTF8", "BODY=8BITMIME") if utf8 else ()
    with _as_undelivered():
        client.sendmail(sender, [recipient], encode(letter, utf8=utf8), options)


def starts_encrypted(settings: Settings) -> bool:
    if settings.smtp_security == "auto":
        return settings.smtp_port == _IMPLICIT_TLS_PORT
    return settings.smtp_security == "tls"


def is_loopback(peer: str) -> bool:
    return ipaddress.ip_address(peer).is_loopback


def _open(settings: Settings, own_name: str) -> smtplib.SMTP:
    host, port = settings.smtp_host, settings.smtp_port
    if starts_encrypted(settings):
        context = ssl.create_default_context()
        return smtplib.SMTP_SSL(host, port, own_name, timeout=PATIENCE_SECONDS, context=context)
    return smtplib.SMTP(host, port, own_name, timeout=PATIENCE_SECONDS)


def _start_tls(client: smtplib.SMTP, settings: Settings) -> None:
    if starts_encrypted(settings) or settings.smtp_security == "none":
        return
    if client.has_extn("starttls"):
        client.starttls(context=ssl.create_default_context())
        client.ehlo()
    elif settings.smtp_security == "starttls":
        raise Undelivered("unencrypted")


def _sign_in(client: smtplib.SMTP, username: str, password: str) -> None:
    channel = client.sock
    if not (
        isinstance(channel, ssl.SSLSocket) or (channel and is_loopback(channel.getpeername()[0]))
    ):
        raise Undelivered("unencrypted")
    if not client.has_extn("auth"):
        raise Undelivered("sign_in")
    if (username + password).isascii():
        client.login(username, password)
        return
    # smtplib encodes credentials as ASCII, although PLAIN is defined for UTF-8.
    plain = base64.b64encode(f"\0{username}\0{password}".encode()).decode()
    code, _words = client.docmd("AUTH", f"PLAIN {plain}")
    if code // 100 != 2:
        raise Undelivered("sign_in", code)


@contextmanager
def _as_undelivered() -> Iterator[None]:
    try:
        yield
    # A host name that cannot be encoded is a UnicodeError.
    except (OSError, UnicodeError) as error:
        raise _classify(error) from None


def _classify(error: Exception) -> Undelivered:
    """Only a refusal of this very mail is final. A wrong setting holds all mail until mended."""
    match error:
        case smtplib.SMTPRecipientsRefused(recipients=refused):
            [(code, words)] = refused.values()
            return refusal("recipient", code, words)
        case smtplib.SMTPDataError(smtp_code=code):
            return refusal("message", code, error.smtp_error)
        case smtplib.SMTPSenderRefused(smtp_code=code) if code in (SIGN_IN_FIRST, _TOO_LARGE):
            return refusal("message", code, error.smtp_error)
        case smtplib.SMTPSenderRefused(smtp_code=code):
            return Undelivered("sender", code)
        case smtplib.SMTPAuthenticationError(smtp_code=code):
            return Undelivered("sign_in", code)
        case smtplib.SMTPResponseException(smtp_code=code):
            return Undelivered("unreachable", code)
        case ssl.SSLCertVerificationError():
            return Undelivered("certificate")
        case ssl.SSLError():
            return Undelivered("unencrypted")
    return Undelivered("unreachable")
