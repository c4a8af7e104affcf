"""A datasheet for each drive, under a name that any file system accepts."""

import datetime
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from assistant.batch.drives import Drive
from assistant.batch.results import SizedDrive
from assistant.content import Content
from assistant.documents import Document, Seller, render
from assistant.i18n import Translator
from assistant.sizing import describe_item, missing_for_selection

_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|(?:com|lpt)[0-9]", re.IGNORECASE)
_LONGEST_STEM = 60


def with_pdfs(
    content: Content,
    sized: Iterable[SizedDrive],
    _: Translator,
    seller: Seller,
    date: datetime.date,
    save: Callable[[str, bytes], object],
) -> Iterator[SizedDrive]:
    """Passes the drives on, giving `save` a file name and a PDF for each one that was sized."""
    names = FileNames(_)
    for each in sized:
        if each.selection:
            answers, estimates = each.drive.answers, each.drive.estimates
            document = Document(
                "datasheet", _.language, answers, each.selection, date, estimates=estimates
            )
            if missing_for_selection(answers):
                item = describe_item(content, answers, None, _)
                document = document._replace(item=item, selection=None)
            save(names.take(each.drive), render(content, document, seller))
        yield each


class FileNames:
    """Unique even where letter case is ignored."""

    def __init__(self, _: Translator) -> None:
        self._translator = _
        self._uses: Counter[str] = Counter()

    def take(self, drive: Drive) -> str:
        stem = _stem(drive.tag) or _stem(drive.place(self._translator))
        if _RESERVED_ON_WINDOWS.fullmatch(stem):
            stem += "-"
        self._uses[stem.lower()] += 1
        use = self._uses[stem.lower()]
        # No stem has an underscore, so a repeat cannot take another tag's name.
        return f"{stem}.pdf" if use == 1 else f"{stem}_{use}.pdf"


def _stem(text: str) -> str:
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)
    )
    return "-".join(re.findall("[A-Za-z0-9]+", letters))[:_LONGEST_STEM]
