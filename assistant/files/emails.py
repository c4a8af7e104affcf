"""A saved email, with what is attached to it."""

import codecs
import email
import tempfile
from collections.abc import Callable, Iterator
from email import policy
from email.message import EmailMessage, MIMEPart
from pathlib import Path

from assistant.batch import ListError
from assistant.batch.decoding import decode
from assistant.files.context import Context
from assistant.files.findings import Findings
from assistant.files.limits import MOST_ENCLOSURES, MOST_SCANNED_PAGES, FileError, broken
from assistant.files.markup import text_of_html
from assistant.files.merging import merged
from assistant.files.texts import read_text, storable
from assistant.i18n import Phrase

# A picture within the text that is smaller than this is a logo.
_SMALLEST_INLINE_PHOTO = 25_000
_LONGEST_NAME = 80


def read_email(context: Context, path: Path, read: Callable[[Context, Path], Findings]) -> Findings:
    """`read` reads one attachment."""
    try:
        message = email.message_from_bytes(_without_mark(path.read_bytes()), policy=policy.default)
        letters = [message, *_forwarded(message)]
        parts = [read_text(context, _written(letter)) for letter in letters[:MOST_ENCLOSURES]]
        enclosures = list(_enclosures(message))
    except (RecursionError, IndexError, AttributeError):
        # The standard parser gives these for some malformed headers.
        raise broken() from None
    pictures = 0
    for place, (name, is_picture, data) in enumerate(enclosures):
        pictures += is_picture
        if place >= MOST_ENCLOSURES or (is_picture and pictures > MOST_SCANNED_PAGES):
            parts.append(_skipped(name, Phrase("The email has more attachments than I read.")))
            continue
        with tempfile.TemporaryDirectory(dir=context.preview and context.preview.parent) as folder:
            file = Path(folder) / "enclosure"
            file.write_bytes(data)
            try:
                parts.append(read(context, file))
            except FileError as error:
                parts.append(_skipped(name, error.phrase))
    return merged(context, parts)


def _without_mark(data: bytes) -> bytes:
    """Saved again by a text editor, it may have a byte-order mark, or be in UTF-16."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    return data.removeprefix(codecs.BOM_UTF8).lstrip()


def _forwarded(message: EmailMessage) -> Iterator[EmailMessage]:
    for part in message.walk():
        if part.get_content_type() == "message/rfc822" and part.is_multipart():
            yield part.get_content()


def _written(letter: EmailMessage) -> str:
    """As it would be pasted. HTML comes first, since only there does a table keep its cells."""
    html, plain = (letter.get_body((kind,)) for kind in ("html", "plain"))
    page = _text(html) if html else ""
    has_table = "<td" in page.lower()
    body = _text(plain) if plain and not has_table else text_of_html(page)
    headers = [f"{name}: {letter[name]}" for name in ("From", "Subject") if letter[name]]
    return "\n".join([*headers, "", body])


def _text(part: MIMEPart) -> str:
    data = _bytes(part)
    try:
        return data.decode(part.get_content_charset("ascii"))
    except (LookupError, ValueError):
        try:
            return decode(data)
        except ListError:
            return ""


def _bytes(part: MIMEPart) -> bytes:
    data = part.get_payload(decode=True)
    return data if isinstance(data, bytes) else b""


def _enclosures(message: EmailMessage) -> Iterator[tuple[str, bool, bytes]]:
    """Each one's name, whether it says that it is a picture, and its bytes."""
    for part in message.walk():
        kind, name = part.get_content_maintype(), part.get_filename() or ""
        is_body = kind == "text" and not name and not part.is_attachment()
        if part.is_multipart() or is_body or "signature" in part.get_content_subtype():
            continue
        data, is_picture = _bytes(part), kind == "image"
        if data and (part.is_attachment() or not is_picture or len(data) > _SMALLEST_INLINE_PHOTO):
            yield storable(name)[:_LONGEST_NAME] or part.get_content_type(), is_picture, data


def _skipped(name: str, reason: Phrase) -> Findings:
    return Findings(remarks=(Phrase("“{name}” was not read. {reason}", name=name, reason=reason),))
