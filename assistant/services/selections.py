"""Selections for callers who may name lines, lack answers, or ask again and again."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from http import HTTPStatus

import orjson

from assistant import sizing
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Phrase, Translator, translator
from assistant.services.refusals import Refusal, invalid
from assistant.wording.report import ItemReport, SelectionReport

# A report takes several times the memory of its JSON.
_CACHED_REPORTS = 4
_CACHED_AS_JSON = 16
_OF_THE_NEED = ("need", "spare_part")


def require_selection(
    content: Content,
    answers: ActiveAnswers,
    _: Translator,
    lines: Sequence[str] = (),
    estimates: Collection[str] = (),
) -> SelectionReport:
    """Refuses by naming what is missing."""
    selection = sizing.select(content, answers, _, lines, estimates=estimates)
    if selection is not None:
        return selection
    missing = sizing.missing_for_selection(answers)
    labels = _.join([_(content.vocabulary[name].label) for name in missing])
    raise Refusal(
        HTTPStatus.UNPROCESSABLE_ENTITY,
        "incomplete",
        Phrase("To select a coupling, this is still needed: {fields}.", fields=labels),
        {name: [Phrase("This is needed to select a coupling.")] for name in missing},
    )


def require_offered(content: Content, lines: Iterable[str], field: str) -> None:
    if not all(line in content.lines for line in lines):
        options = ", ".join(content.lines)
        phrase = Phrase("That product line is not on offer. Choose from: {lines}.", lines=options)
        raise invalid({field: [phrase]})


class SelectionCache:
    """Most turns after the first result change nothing that sizes the coupling."""

    def __init__(self, content: Content) -> None:
        self._content = content
        self._ignored = frozenset(
            name
            for name, field in content.vocabulary.items()
            if field.section in sizing.IDLE_SECTIONS
        )
        self._report = lru_cache(_CACHED_REPORTS)(self._select)
        self._json = lru_cache(_CACHED_AS_JSON)(lambda *key: orjson.dumps(self._report(*key)))
        self._item = lru_cache(_CACHED_REPORTS)(self._describe)

    def report(
        self,
        answers: ActiveAnswers,
        language: str,
        estimates: Collection[str] = (),
        no_load: bool = False,
    ) -> SelectionReport | None:
        """It is shared between requests, so it must not be changed.

        With `no_load`, the shafts alone choose the sizes where the load is unknown.
        """
        if sizing.missing_for_selection(answers) and not no_load:
            return None
        return self._report(self._key(answers, estimates), language)

    def as_json(
        self,
        answers: ActiveAnswers,
        language: str,
        estimates: Collection[str],
        no_load: bool = False,
    ) -> bytes:
        if sizing.missing_for_selection(answers) and not no_load:
            return b"null"
        return self._json(self._key(answers, estimates), language)

    def item_report(
        self,
        answers: ActiveAnswers,
        language: str,
        estimates: Collection[str] = (),
        no_load: bool = False,
    ) -> ItemReport:
        return self._item(self._key(answers, estimates, _OF_THE_NEED), language, no_load)

    def _key(
        self, answers: ActiveAnswers, estimates: Collection[str], kept: Collection[str] = ()
    ) -> bytes:
        relevant = {n: value for n, value in answers.items() if n not in self._ignored or n in kept}
        estimated = sorted(relevant.keys() & estimates)
        return orjson.dumps([relevant, estimated], option=orjson.OPT_SORT_KEYS)

    def _select(self, key: bytes, language: str) -> SelectionReport | None:
        answers, estimates = orjson.loads(key)
        select = sizing.select_by_shafts if sizing.missing_for_selection(answers) else sizing.select
        return select(self._content, answers, translator(language), estimates=estimates)

    def _describe(self, key: bytes, language: str, no_load: bool) -> ItemReport:
        answers, estimates = orjson.loads(key)
        selection = self.report(answers, language, estimates, no_load)
        _ = translator(language)
        return sizing.describe_item(self._content, answers, selection, _, estimates=estimates)
