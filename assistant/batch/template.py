"""A list to fill in, with two drives as examples."""

from collections.abc import Sequence
from functools import partial
from typing import IO, Any

from assistant.batch.writing import Value, write_csv, write_xlsx
from assistant.content import Content
from assistant.i18n import Translator
from assistant.text import fold

_ROWS_WITH_A_MENU = 2000


def write_template(content: Content, stream: IO[bytes], kind: str, _: Translator) -> None:
    """`kind` is one of `FORMATS`. The workbook offers the machines in a menu."""
    headers = {
        "TAG": 16,
        _("Driven machine"): 36,
        _("Power (kW)"): 16,
        _("Speed (rpm)"): 17,
        _("Motor shaft (mm)"): 22,
        _("Machine shaft (mm)"): 24,
        _("Gap between shafts (mm)"): 28,
        _("Quantity"): 14,
        _("Comments"): 40,
    }
    names = {name: machine.names[_.language] for name, machine in content.machines.items()}
    remark = _("An example: replace it with your own.")
    rows: list[Sequence[Value]] = [
        ("EX-1", names["centrifugal_pump"], 7.5, 1760, 38, 32, None, 1, remark),
        ("EX-2", names["lobe_blower"], "30 kW", 1800, 55, 45, 100, 2, remark),
    ]
    if kind == "csv":
        write_csv(stream, headers, rows, _)
        return
    menu = partial(_offer_machines, sorted(names.values(), key=fold))
    write_xlsx(stream, _("Equipment"), headers, rows, menu)


def _offer_machines(names: Sequence[str], sheet: Any) -> None:
    from openpyxl.worksheet.datavalidation import DataValidation

    machines = sheet.parent.create_sheet("machines")
    machines.sheet_state = "hidden"
    for name in names:
        machines.append([name])
    # It refuses nothing, since the trade's other names are understood too.
    menu = DataValidation(type="list", formula1=f"machines!$A$1:$A${len(names)}", allow_blank=True)
    menu.add(f"B2:B{_ROWS_WITH_A_MENU}")
    sheet.data_validations.append(menu)
