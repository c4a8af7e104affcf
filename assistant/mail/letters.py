"""A mail before and after it is encoded."""

from collections.abc import Mapping
from datetime import datetime
from email.header import Header
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from typing import NamedTuple

from assistant.mail.headers import one_line

_LONGEST_ENCODED_LINE = 76  # RFC 2047, section 2


class Wording(NamedTuple):
    subject: str
    body: str


class Letter(NamedTuple):
    id: str
    """The same at every attempt, so that a mailbox can recognise a repeat."""
    date: datetime
    sender: Address
    recipient: Address
    reply_to: Address | None
    wording: Wording
    pdfs: Mapping[str, bytes]
    """By file name."""


def encode(letter: Letter, *, utf8: bool) -> bytes:
    """Without `utf8` it is all ASCII, which has no way to write a Reply-To such as `joão@`."""
    message = EmailMessage(SMTP.clone(utf8=utf8, cte_type="7bit", refold_source="none"))
    message["Message-ID"] = f"<{letter.id}@{letter.sender.domain}>"
    message["Date"] = letter.date
    _set_address(message, "From", letter.sender)
    _set_address(message, "To", letter.recipient)
    if letter.reply_to and (utf8 or letter.reply_to.addr_spec.isascii()):
        _set_address(message, "Reply-To", letter.reply_to)
    message.set_raw("Subject", _folded("Subject", one_line(letter.wording.subject)))
    # Or the seller's out-of-office reply would go to an address that a visitor chose.
    message["Auto-Submitted"] = "auto-generated"
    message["X-Auto-Response-Suppress"] = "All"
    message.set_content(letter.wording.body, cte="quoted-printable")
    for name, data in letter.pdfs.items():
        message.add_attachment(data, "application", "pdf", filename=name)
    return message.as_bytes()


def _set_address(message: EmailMessage, header: str, address: Address) -> None:
    if address.display_name.isascii() or not address.addr_spec.isascii():
        message[header] = address
    else:
        message.set_raw(header, f"{_folded(header, address.display_name)}\n <{address.addr_spec}>")


def _folded(header: str, text: str) -> str:
    """EmailMessage's own folding can leave a space between encoded words, where it is lost."""
    return Header(text, header_name=header, maxlinelen=_LONGEST_ENCODED_LINE).encode()
