"""Finds the header among a table's first rows, and decides what each column holds."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from assistant.answers.checking import AnswerError
from assistant.answers.fields import Vocabulary
from assistant.batch.cells import Row
from assistant.batch.descriptions import describe
from assistant.batch.values import is_blank
from assistant.reading import Heading, Reader, words_of

LOADS = frozenset({"power", "torque", "peak_torque"})
Words = Callable[[str], frozenset[str]]
"""The words of a class, in every language."""


class Column(NamedTuple):
    position: int
    title: str
    field: str
    unit: str
    unit_position: int | None = None
    """Of a column beside it that gives each row's unit."""


class Layout(NamedTuple):
    columns: tuple[Column, ...]
    unrecognised: dict[int, str]
    titled: frozenset[int]
    language: str
    """Empty when the headers do not tell."""
    header: Row
    depth: int
    """How many rows the header takes: two with a row of units."""
    gearbox_hints: list[int]
    """Unrecognised columns that tell of a gearbox."""

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns}


class LayoutFinder:
    def __init__(self, vocabulary: Vocabulary, reader: Reader) -> None:
        self._vocabulary = vocabulary
        self._reader = reader
        self._headers, self._unit_named = reader.headings, reader.lexicon.unit_named
        self.words: Words = reader.lexicon.members

    def score(self, row: Row) -> tuple[bool, int]:
        """How like a header a row is: whether it names a load, and how many fields in all."""
        headings = (self._headers.read(cell) for cell in row.cells if isinstance(cell, str))
        fields = {heading.fields[0] for heading in headings if heading}
        return not LOADS.isdisjoint(fields), len(fields)

    def header_among(self, rows: Sequence[Row]) -> int:
        """The first row that is nearly the best: a later block may add a column."""
        scores = [self.score(row) for row in rows]
        has_load, most = max(scores)
        enough = min(most, 3)
        place = next(i for i, s in enumerate(scores) if s[0] == has_load and s[1] >= enough)
        return place - 1 if place and self._tops(rows[place - 1], rows[place]) else place

    def _tops(self, above: Row, row: Row) -> bool:
        """Whether it is the first of a header's two rows, rather than a title."""
        if above.number + 1 != row.number or sum(cell != "" for cell in above.cells) < 2:
            return False
        spanning = [cell for at, cell in enumerate(above.cells) if row.at(at) in ("", cell)]
        return (
            self.score(above if self._holds_units(row) else above._replace(cells=spanning))[1] > 0
        )

    def layout(self, rows: Sequence[Row]) -> Layout:
        """From the header and the rows that follow it."""
        header = rows[0]
        below = rows[1] if len(rows) > 1 and self._continues(header, rows[1]) else None
        depth = 2 if below else 1
        titles = dict(self._titles(header, below))
        headings = {place: self._headers.read(title) for place, title in titles.items()}
        known = {place: heading for place, heading in headings.items() if heading}
        sample = rows[depth:]
        columns = self._with_unit_columns(self._assign(known, titles, sample), titles, sample)
        used = {place for each in columns for place in (each.position, each.unit_position)}
        unrecognised = {place: title for place, title in titles.items() if place not in used}
        votes = Counter(heading.language for heading in known.values() if heading.language)
        language = votes.most_common(1)[0][0] if len(set(votes.values())) == len(votes) > 0 else ""
        geared = self.words("geared")
        hints = [at for at, title in unrecognised.items() if not geared.isdisjoint(words_of(title))]
        return Layout(
            tuple(columns), unrecognised, frozenset(titles), language, header, depth, hints
        )

    def is_a_list(self, layout: Layout, rows: Sequence[Row]) -> bool:
        """Whether it gives loads or codes, in columns of their own or in its descriptions."""
        if layout.fields & (LOADS | {"installed_model"}):
            return True
        described = [c.position for c in layout.columns if c.field == "application_description"]
        return any(
            describe(self._reader, str(row.at(position)), "pt-BR").answers.keys()
            & {"power", "installed_model"}
            for position in described
            for row in rows[layout.depth :]
        )

    def _continues(self, header: Row, row: Row) -> bool:
        """Whether it is a header's second row: units, or names under a group's title."""
        own = [str(cell) for place, cell in enumerate(row.cells) if cell != header.at(place)]
        if any(text[:1].isdigit() and not self._unit_named(text) for text in own):
            return False
        units = sum(1 for text in own if len(text) > 1 and self._unit_named(text))
        return units > 1 or self._holds_units(row._replace(cells=[*own])) or self.score(row)[0]

    def _titles(self, header: Row, below: Row | None) -> Iterator[tuple[int, str]]:
        group = ""
        for place in range(max(len(header.cells), len(below.cells) if below else 0)):
            upper = " ".join(str(header.at(place)).split())
            lower = " ".join(str(below.at(place)).split()) if below else ""
            group = upper or group
            if is_blank(lower) or lower == upper:
                options = [upper]
            elif self._unit_named(lower):
                options = [f"{group} ({lower.strip('()[]')})", *self._ignoring(lower, upper)]
            else:
                options = [f"{group} {lower}", f"{lower} {group}", lower, f"{upper} ({lower})"]
            if title := next(filter(self._headers.read, options), options[0]).strip():
                yield place, title

    def _ignoring(self, unit: str, title: str) -> list[str]:
        """The title alone, if it already has this unit or its field takes none."""
        heading = self._headers.read(title)
        if heading is None:
            return []
        field = self._vocabulary.get(heading.fields[0])
        needless = field is None or not field.is_numeric or heading.unit == self._unit_named(unit)
        return [title] if needless else []

    def _assign(
        self, headings: dict[int, Heading], titles: dict[int, str], sample: Sequence[Row]
    ) -> list[Column]:
        fields = {
            place: heading.fields[0]
            for place, heading in headings.items()
            if heading.fields[0] in self._vocabulary and not heading.is_open
        }
        tags = [place for place, field in fields.items() if field == "equipment_tag"]
        # Of two ids, such as an asset number and a tag, the plant knows the drive by its tag.
        tags.sort(key=lambda place: self.words("tag").isdisjoint(words_of(titles[place])))
        headings = {place: heading for place, heading in headings.items() if place not in tags[1:]}
        fields = {place: field for place, field in fields.items() if place in headings}
        # `Equipamento` has a better claim to be the tag than `Item`, so it goes first.
        for place in sorted(headings.keys() - fields, key=lambda at: -len(headings[at].fields)):
            for option in headings[place].fields:
                field = option.rstrip("?")
                free = field not in fields.values()
                if free and (
                    option == field or self._reads_as(field, place, sample, headings[place])
                ):
                    fields[place] = field
                    break
        if "driven" not in fields.values():
            # It may be the motor's. Beside a machine it can only raise the factor, so is safe.
            fields = {
                place: field
                for place, field in fields.items()
                if titles[place] == field
                or not self._headers.is_named(titles[place], "plain_factor")
            }
        return [Column(at, titles[at], fields[at], headings[at].unit) for at in sorted(fields)]

    def _reads_as(self, field: str, place: int, sample: Sequence[Row], heading: Heading) -> bool:
        texts = [text for row in sample if not is_blank(text := str(row.at(place)))]
        readable = 0
        for text in texts:
            if field == "installed_model":
                readable += field in self._reader.read(text, "pt-BR").answers
            elif field == "driven" and "driven" in heading.fields:
                readable += bool(describe(self._reader, text, "pt-BR").machines)
            elif field != "driven" or self._reader.names_a_machine(text):
                with suppress(AnswerError):
                    readable += self._reader.read_value(field, text, "pt-BR") is not None
        # A description that is more than a machine's name is kept as it is, and read row by row.
        least = (
            len(texts) if field == "driven" and "driven" not in heading.fields else len(texts) / 2
        )
        return readable > 0 and readable >= least

    def _with_unit_columns(
        self, columns: list[Column], titles: dict[int, str], sample: Sequence[Row]
    ) -> list[Column]:
        for index, column in enumerate(columns):
            field, beside = self._vocabulary[column.field], column.position + 1
            if field.is_numeric and self._headers.is_named(titles.get(beside, ""), "unit_column"):
                cells = (str(row.at(beside)) for row in sample)
                if any(len(text) > 1 and self._headers.unit_for(field, text) for text in cells):
                    columns[index] = column._replace(unit_position=beside)
        taken = {column.unit_position for column in columns}
        return [column for column in columns if column.position not in taken]

    def _holds_units(self, row: Row) -> bool:
        texts = [text for cell in row.cells if not is_blank(text := str(cell))]
        return bool(texts) and all(map(self._unit_named, texts))
