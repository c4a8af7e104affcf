"""A PDF: one of our forms, pages of text, or a scan."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium
from PIL import Image

from assistant.documents.header_and_footer import CONFIRMATION
from assistant.files.context import Context
from assistant.files.findings import Findings, is_empty
from assistant.files.forms.answers import is_our_form, read_form
from assistant.files.forms.blanks import Blank, form_in
from assistant.files.layout import laid_out
from assistant.files.limits import (
    MOST_CHARACTERS,
    MOST_PAGES,
    MOST_SCANNED_PAGES,
    FileError,
    broken,
    locked,
)
from assistant.files.merging import merged, without_repeats
from assistant.files.page_words import Letter, letters_of, placed, words_of
from assistant.files.scans import read_pictures
from assistant.files.texts import read_text
from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.reading import Item
from assistant.reading import words_of as words_in

_SCAN_PIXELS = 2200
# A scanner's stamp, or a photo's caption, is not the page's text.
_MOST_LETTERS_ON_A_SCAN = 80
_MOST_PAGES_OF_A_FORM = 300
_MOTORS_OWN = {"ambient_temperature", "peak_torque", "service_factor", "variable_speed"}


def read_pdf(context: Context, path: Path) -> Findings:
    try:
        with pypdfium2.PdfDocument(path) as document:
            return _read(context, path, document)
    except pypdfium2.PdfiumError as error:
        has_password = error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)
        raise locked() if has_password else broken() from None


def _read(context: Context, path: Path, document: Any) -> Findings:
    form = form_in(path, _MOST_PAGES_OF_A_FORM)
    if is_our_form(context, form):
        return read_form(context, form, lambda page: letters_of(document[page], MOST_CHARACTERS))
    texts, scans = [], []
    for number in range(min(len(document), MOST_PAGES)):
        letters = letters_of(document[number], MOST_CHARACTERS)
        typed = [blank for blank in form.blanks if blank.page == number and not blank.is_button]
        if _is_a_scan(document[number], letters):
            scans.append(number)
        else:
            texts.append(_text(context, letters, typed))
    text = "\n\n".join(texts)
    if _is_our_printout(document, text):
        # Its pages hold our own figures beside the customer's, and nothing tells them apart.
        phrase = Phrase("This is one of our own PDFs. I can read back only the editable ones.")
        raise FileError("unsupported_file", phrase)
    found = without_repeats(context, read_text(context, text))
    if len(found.items) == 1 and not _speaks_of_couplings(context, text, found.items[0]):
        found = _as_datasheet(context, found)
    found = found._replace(items=tuple(map(_without_motors_limits, found.items)))
    if len(document) > MOST_PAGES:
        found = _with_remark(found, _only_the_first(MOST_PAGES))
    return _with_scans(context, found, document, scans) if scans else found


def _is_our_printout(document: Any, text: str) -> bool:
    """Printing it to a new PDF changes its creator, but not its footer."""
    footers = (translator(language)(CONFIRMATION) for language in LANGUAGES)
    is_ours: bool = document.get_metadata_value("Creator") == "coupling-assistant"
    return is_ours or any(footer in text for footer in footers)


def _speaks_of_couplings(context: Context, text: str, item: Item) -> bool:
    names = context.reader.lexicon.members("coupling")
    return "installed_model" in item.answers or any(
        word in names or word.removesuffix("s") in names for word in words_in(text)
    )


def _as_datasheet(context: Context, found: Findings) -> Findings:
    """Its address is its maker's, and most of its figures were never meant for us."""
    [item], vocabulary = found.items, context.content.vocabulary
    answers = {name: value for name, value in item.answers.items() if not vocabulary[name].personal}
    doubts = tuple(doubt for doubt in item.doubts if not vocabulary[doubt.field].personal)
    own = Item(answers, doubts, {}, item.estimates)
    return Findings(() if is_empty(own) else (own,), remarks=found.remarks)


def _without_motors_limits(item: Item) -> Item:
    """A motor's datasheet says what the motor can stand, and not what this drive will meet."""
    stated = item.answers.keys()
    if "driven" in stated or len(stated & {"motor_frame", "poles", "supply_frequency"}) < 2:
        return item
    dropped = _MOTORS_OWN | ({"torque"} if "power" in stated else set())
    return item._replace(
        answers={name: value for name, value in item.answers.items() if name not in dropped},
        doubts=tuple(doubt for doubt in item.doubts if doubt.field not in dropped),
    )


def _is_a_scan(page: Any, letters: Sequence[Letter]) -> bool:
    """Also where a scanner laid its own reading over the picture: that too is only a guess."""
    width, height = page.get_size()
    written = sum(not each.text.isspace() for each in letters)
    shares, is_hidden = [0.0], False
    for thing in page.get_objects(max_depth=3):
        if thing.type == pdfium.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = thing.get_bounds()
            shares.append((right - left) * (top - bottom) / (width * height or 1))
        elif thing.type == pdfium.FPDF_PAGEOBJ_TEXT:
            mode = pdfium.FPDFTextObj_GetTextRenderMode(thing)
            is_hidden = is_hidden or mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
    if is_hidden and max(shares) > 0.5:
        return True
    return written <= _MOST_LETTERS_ON_A_SCAN and max(shares) > (0.1 if written else 0)


def _text(context: Context, letters: list[Letter], typed: Sequence[Blank]) -> str:
    """A page's text leaves out what was typed into its form fields."""
    words = [word for word in words_of(letters) if word.text.strip("_.") or len(word.text) < 3]
    words += [placed(" ".join(blank.value.split()), blank.box) for blank in typed if blank.value]
    return laid_out(words, context.reader.headings)


def _with_scans(context: Context, found: Findings, document: Any, pages: list[int]) -> Findings:
    try:
        seen = read_pictures(context, _rendered(document, pages[:MOST_SCANNED_PAGES]))
    except FileError as error:
        if not found.items:
            raise
        return _with_remark(found, error.phrase)
    if len(pages) > MOST_SCANNED_PAGES:
        seen = _with_remark(seen, _only_the_first(MOST_SCANNED_PAGES))
    return merged(context, [found, seen])


def _rendered(document: Any, pages: Sequence[int]) -> Iterator[Image.Image]:
    for number in pages:
        page = document[number]
        yield page.render(scale=_SCAN_PIXELS / max(*page.get_size(), 1)).to_pil().convert("RGB")


def _only_the_first(pages: int) -> Phrase:
    return Phrase("I read only the first {count} pages.", count=pages)


def _with_remark(found: Findings, remark: Phrase) -> Findings:
    return found._replace(remarks=(*found.remarks, remark))
