"""What every turn works with."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple, Protocol

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.reading import Reader
from assistant.wording.report import ItemReport, SelectionReport

FormTitle = Callable[[str, Translator], str]


class Selections(Protocol):
    """It remembers its results, so that the reply to a request reuses the turn's."""

    def report(
        self,
        answers: ActiveAnswers,
        language: str,
        estimates: Collection[str] = (),
        no_load: bool = False,
    ) -> SelectionReport | None: ...

    def item_report(
        self,
        answers: ActiveAnswers,
        language: str,
        estimates: Collection[str] = (),
        no_load: bool = False,
    ) -> ItemReport: ...


class Context(NamedTuple):
    content: Content
    reader: Reader
    selections: Selections
    form_fields: Mapping[str, Sequence[str]]
    form_title: FormTitle
    seller_phone: str
