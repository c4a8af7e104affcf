"""Puts a file's text through the reader of messages."""

import re

from assistant.files.context import Context
from assistant.files.findings import Findings, is_empty
from assistant.files.limits import MOST_CHARACTERS
from assistant.i18n import Phrase

_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def storable(text: str) -> str:
    return _UNSTORABLE.sub("", re.sub(r"\r\n?", "\n", text).replace("\xa0", " "))


def read_text(context: Context, text: str) -> Findings:
    text, remarks = storable(text), []
    if len(text) > MOST_CHARACTERS:
        text = text[:MOST_CHARACTERS].rpartition("\n")[0]
        remarks.append(Phrase("The file is long, and I read only its beginning."))
    known = {"supply_frequency": context.frequency} if context.frequency else {}
    reading = context.reader.read(text, context.language, known=known)
    items = tuple(item for item in reading.items if not is_empty(item))
    return Findings(items, unread=reading.unread, remarks=tuple(remarks))
