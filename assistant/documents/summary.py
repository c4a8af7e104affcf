"""The first page of a file that holds every item of an enquiry."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.blocks.answers import unprinted
from assistant.documents.blocks.cells import grid
from assistant.documents.blocks.prose import heading
from assistant.documents.blocks.tables import Text, table_row
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet

_COLUMNS = (0.06, 0.36, 0.3, 0.07, 0.21)
_DRIVE = ("equipment_tag", "driven", "power", "speed")
_SHAFTS = ("driver_shaft", "driven_shaft")


def summary(sheet: Sheet, items: Sequence[Sheet]) -> Iterator[Strip]:
    _, vocabulary = sheet.translator, sheet.content.vocabulary
    contact = [name for name, field in vocabulary.items() if field.section == "contact"]
    if entries := unprinted(sheet, contact):
        yield heading(sheet, _("Contact"))
        yield from grid(sheet, entries, columns=4)
    yield heading(sheet, _("Items"))
    titles = (_("Item"), _("Request"), _("To be quoted"), _("Qty"), _("Outcome"))
    yield table_row(sheet, _COLUMNS, [(title, theme.LABEL) for title in titles])
    for number, item in enumerate(items, 1):
        row = table_row(sheet, _COLUMNS, [str(number), _request(item), *_outcome(item)])
        row.keep_with_next = False
        yield row


def _request(sheet: Sheet) -> str:
    _, facts, answers = sheet.translator, sheet.facts, sheet.document.answers
    drive = " · ".join(facts.text(name) for name in _DRIVE if facts.value(name) is not None)
    shafts = " / ".join(facts.text(name) for name in _SHAFTS if name in answers)
    lines = [
        facts.text("need") if answers.get("need", "size") != "size" else "",
        facts.text("installed_model"),
        drive,
        shafts and _("Shafts: {shafts}", shafts=shafts),
        _("Urgent") if answers.get("urgent") else "",
    ]
    return "\n".join(filter(None, lines)) or "–"


def _outcome(sheet: Sheet) -> list[Text]:
    _, result, item = sheet.translator, sheet.result, sheet.document.item
    quantity = sheet.facts.text("quantity") or "–"
    if result and result["designation"]:
        status = theme.STRONG.coloured(theme.status_colour(result))
        coupling = f"{result['designation']}\n{result['name']}"
        return [(coupling, theme.STRONG), quantity, (result["status_text"], status)]
    is_spare = item is not None and item["need"] == "spare"
    outcome = item["status_text"] if item and is_spare else _("No size yet")
    wanted = sheet.facts.text("coupling.designation") or "–"
    return [(wanted, theme.STRONG), quantity, (outcome, theme.STRONG.coloured(theme.AMBER))]
