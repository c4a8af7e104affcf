"""What selection and its wording take from a set of answers."""

from collections.abc import Collection

from assistant.answers.duty import duty_from
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.i18n import Translator
from assistant.selection.comparison import Preferences
from assistant.selection.duty import Duty
from assistant.wording.results import ResultWriter

IDLE_SECTIONS = ("contact", "order")
"""No answer in these changes a selection."""


def duty_of(content: Content, answers: ActiveAnswers) -> Duty:
    return duty_from(answers, content.machines, content.standards, content.cues)


def writer_for(
    content: Content,
    answers: ActiveAnswers,
    duty: Duty,
    estimates: Collection[str],
    _: Translator,
    brief: bool = False,
) -> ResultWriter:
    fields = [content.vocabulary[name] for name in sorted(estimates) if name in answers]
    labels = {each.id: _(each.label) for each in fields if each.section not in IDLE_SECTIONS}
    return ResultWriter(duty, content.standards, _, labels, brief)


def preferences_of(content: Content, answers: ActiveAnswers) -> Preferences:
    wanted = content.cues.catalogs_named(answers.get("preferred_maker", ""))
    return Preferences(wanted, content.preferred_catalogs)
