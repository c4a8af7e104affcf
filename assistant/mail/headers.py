"""Names, addresses and subjects that stay text inside a header."""

import re
from email.headerregistry import Address
from email.utils import parseaddr
from typing import NamedTuple

from email_validator import validate_email

from assistant.settings import PREFIX, Settings, SettingsError

# The email package decodes whatever follows this, line breaks included.
_ENCODED_WORD = "=?"
# It also loses the quotes around these when it folds a long name.
_SPECIALS = r'"(),:;<>@\[\]\\'
_MAILBOX = re.compile(rf"([^\s{_SPECIALS}]+)@([\w-]+(?:\.[\w-]+)*)")
_LONGEST_NAME = 60


def one_line(text: str) -> str:
    printable = "".join(each if each.isprintable() else " " for each in text)
    return " ".join(printable.replace(_ENCODED_WORD, "= ?").split())


def address(mailbox: str, name: str = "") -> Address | None:
    """None unless `mailbox` is exactly one plain address. Its domain is made ASCII."""
    found = _MAILBOX.fullmatch(mailbox)
    if not found or one_line(mailbox) != mailbox:
        return None
    user, domain = found.groups()
    if not domain.isascii():
        try:
            domain = validate_email(mailbox, check_deliverability=False).ascii_domain
        except ValueError:
            return None
    shown = one_line(re.sub(f"[{_SPECIALS}]", " ", name))[:_LONGEST_NAME].strip()
    return Address(shown, user, domain)


class OwnAddresses(NamedTuple):
    sender: Address
    seller: Address

    @classmethod
    def from_settings(cls, settings: Settings) -> "OwnAddresses":
        """Either stands in for the other. Raises `SettingsError`."""
        sender = _configured("MAIL_FROM", settings.mail_from, settings.seller_name)
        seller = _configured("SELLER_EMAIL", settings.seller_email, settings.seller_name)
        if either := sender or seller:
            return cls(either, seller or either)
        raise SettingsError(
            f"{PREFIX}SELLER_EMAIL: with {PREFIX}SMTP_HOST set, this or {PREFIX}MAIL_FROM "
            "must give the address that receives enquiries"
        )


def _configured(variable: str, text: str, seller_name: str) -> Address | None:
    if not text:
        return None
    name, mailbox = parseaddr(text) if text.endswith(">") else ("", text)
    found = address(mailbox, name or seller_name)
    if found is None or text.count("@") > 1:
        raise SettingsError(
            f"{PREFIX}{variable}: expected one address such as sales@example.com, not {text!r}"
        )
    return found
