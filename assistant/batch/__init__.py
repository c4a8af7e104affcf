"""Equipment lists: a spreadsheet of drives in, a spreadsheet of results and PDFs out.

    equipment = read_list(content, data, "plant.xlsx", _)     # raises ListError
    sized = size_list(content, equipment, _, progress)        # lazy; progress(done, total)
    write_results(content, sized, stream, "xlsx", _)          # or "csv"; or write_summary

Every text in an `EquipmentList` is already worded by `_`, as is `str()` of a `ListError`:
    .drives         each `Drive` has .row, .sheet, .tag, .answers, .errors and .warnings;
                    an error or a warning is a `Problem`, with .column, .text and .describe(_)
    .unrecognised   the headers of the columns that were not used
    .notices        sentences about the whole file, the one about those columns included

`size_list` yields a `SizedDrive` (.drive, .selection) at a time and keeps none; the selection is
None for a drive with errors. To get PDFs in the same pass, put `with_pdfs` in between:

    sized = with_pdfs(content, sized, _, seller, today, save)  # save(file_name, pdf_bytes)

`write_template(content, stream, "xlsx", _)` writes a list to fill in. `FORMATS` maps each format
to its media type. An upload route should accept `LARGEST_FILE` bytes.
"""

from assistant.batch.drives import Drive, EquipmentList, Problem
from assistant.batch.limits import LARGEST_FILE, MOST_ROWS, ListError
from assistant.batch.lists import read_list
from assistant.batch.pdfs import with_pdfs
from assistant.batch.results import SizedDrive, size_list, write_results
from assistant.batch.summary import Tally, write_summary
from assistant.batch.template import write_template
from assistant.batch.writing import FORMATS

__all__ = [
    "FORMATS",
    "LARGEST_FILE",
    "MOST_ROWS",
    "Drive",
    "EquipmentList",
    "ListError",
    "Problem",
    "SizedDrive",
    "Tally",
    "read_list",
    "size_list",
    "with_pdfs",
    "write_results",
    "write_summary",
    "write_template",
]
