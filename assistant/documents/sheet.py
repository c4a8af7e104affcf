"""One document in the making: what its blocks read, and what they leave for the end."""

from dataclasses import dataclass, field

from assistant.content import Content
from assistant.documents.document import Document, StaffChoice
from assistant.documents.facts import Facts
from assistant.documents.layout_schema import Layout
from assistant.documents.pdf.strips import ANSWER, ESTIMATE, WORKED_OUT
from assistant.i18n import Translator
from assistant.wording.report import ResultReport


@dataclass(slots=True)
class Sheet:
    content: Content
    document: Document
    layout: Layout
    result: ResultReport | None
    facts: Facts
    translator: Translator
    width: float
    accent: str
    number: int | None = None
    """Which item it is, in a file that holds several."""
    printed: set[str] = field(default_factory=set)
    """The fields that are on the document so far."""
    said: set[str] = field(default_factory=set)
    """The sentences in its banner, which the notes need not repeat."""
    marks: set[str] = field(default_factory=set)
    """The marks that its legend must explain."""
    continued: list[tuple[str, str]] = field(default_factory=list)
    """The label and text of each value that its blank could not hold."""

    def word(self, text: str) -> str:
        """A text of the layout, in this form's own words."""
        _ = self.translator
        return _.within(self.layout.id, text) if self.layout.id else _(text)

    def tooltip(self, field_id: str, label: str, title: str = "") -> str:
        """A form field's description, which must tell apart two blanks with the same label."""
        if not self.document.editable:
            return ""
        _, vocabulary = self.translator, self.content.vocabulary
        field = vocabulary.get(field_id)
        if field is None:
            return f"{title or self.word(self.layout.title)}: {label}"
        section = next(each for each in vocabulary.sections if each.id == field.section)
        own = _(field.label)
        return f"{title or _(section.title)}: {label}" + (f" ({own})" if own != label else "")

    def origin(self, fact: str) -> str:
        name = self.facts.answer_behind(fact).removesuffix(".unit")
        if name not in self.document.answers:
            return WORKED_OUT
        return ESTIMATE if name in self.document.estimates else ANSWER

    @property
    def staff_choice(self) -> StaffChoice | None:
        """The staff's choice, if that is the coupling shown."""
        choice = self.document.choice
        return choice if choice and choice.result is self.result else None
