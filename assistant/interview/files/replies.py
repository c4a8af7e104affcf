"""What the customer says to a file's values."""

import re
from typing import Any

from assistant.answers.checking import AnswerError
from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.interview import wordbook
from assistant.interview.conversation import Conversation
from assistant.interview.files.offers import FileOffer, revised
from assistant.interview.files.placing import place, targets_of
from assistant.interview.files.question import CHOICES, choices_for, rows_of
from assistant.interview.questions.plan import Plan
from assistant.interview.stored_phrases import load_phrase
from assistant.interview.turns import turn
from assistant.interview.wordbook import plain_words
from assistant.reading import Doubt, Option
from assistant.reading import Item as ReadItem

_REFUSING = ("no", "skip", "unknown")
_MOST_IGNORED = 2
_FIRST_CLAUSE = re.compile(r"[,.;!\n]\s+|\n")


def take_reply(before: Plan, offer: FileOffer, text: str) -> Conversation:
    """A button's label or a yes, then perhaps corrections; or corrections alone."""
    choices = choices_for(before, offer)
    choice, rest = _choice_in(text, choices)
    try:
        corrected, typed, rest = _corrected(before, offer, rest)
    except AnswerError as error:
        return before.conversation.saying(error.phrase)
    if typed and choice == "no":
        # "No, it's 1700 rpm" is a correction.
        choice = None
    choices = choices_for(before, corrected)
    if choice is None and typed and not any(item.keys() - typed for item in corrected.items):
        choice = choices[0] if "yes" in choices else None
    if choice:
        decided = _decided(before, corrected, choice)
        settled = turn.conclude(before, before.then(decided), had_question=True, goes_on=True)
        return turn.take_message(before.then(settled), rest) if rest else settled
    if typed:
        return revised(before.conversation, corrected).saying(Phrase("I have changed that."))
    return _passed_over(before, offer, text)


def _choice_in(text: str, choices: list[str]) -> tuple[str | None, str]:
    line, _newline, below = text.partition("\n")
    for name in choices:
        if plain_words(line) in (
            plain_words(translator(each)(CHOICES[name])) for each in LANGUAGES
        ):
            return name, below
    first, *rest = _FIRST_CLAUSE.split(text, maxsplit=1)
    for said, after in ((text, ""), (first, "".join(rest))):
        command = wordbook.entry_for("commands", plain_words(said))
        if command in _REFUSING:
            return "no", after
        if command == "yes" or wordbook.is_all("confirms", said):
            if "yes" in choices:
                return "yes", "" if wordbook.is_all("confirms", after) else after
        elif "another" in choices and wordbook.is_all("add_item", said):
            return "another", after
    return None, text


def _corrected(plan: Plan, offer: FileOffer, text: str) -> tuple[FileOffer, set[str], str]:
    """With the values that the text puts right; which those are; and what else it says."""
    if not offer.pictured:
        return offer, set(), text
    language, items = plan.conversation.language, [dict(item) for item in offer.items]
    rows = {plain_words(row.label): row for row in rows_of(plan, offer, translator(language))}
    typed, others = set(), []
    for line in text.splitlines():
        label, colon, given = line.partition(":")
        if row := colon and rows.get(plain_words(label)):
            value = plan.context.reader.read_value(row.field, given.strip(" —"), language)
            items[row.item][row.field] = [] if value is None else [value]
            typed.add(row.field)
        else:
            others.append(line)
    rest = "\n".join(others).strip()
    if len(items) == 1 and rest:
        stated, says_more = _stated(plan, items[0], rest)
        items[0] |= {name: [value] for name, value in stated.items()}
        typed, rest = typed | stated.keys(), rest if says_more or not stated else ""
    kept = [{name: values for name, values in item.items() if values} for item in items]
    return offer._replace(items=kept), typed, rest


def _stated(plan: Plan, seen: dict[str, list[Any]], text: str) -> tuple[dict[str, Any], bool]:
    """The offer's fields that the text gives, and whether it gives others too."""
    reader, language = plan.context.reader, plan.conversation.language
    speed = "motor_speed" if "motor_speed" in seen and "speed" not in seen else "speed"
    if text.replace(".", "").replace(",", "").isdecimal() and speed in seen:
        # A bare number is the speed only if it could be mistaken for the one that was read.
        rpm = reader.read(text, language, expecting=speed).answers.get(speed)
        return {speed: rpm} if rpm and 0.5 < rpm / seen[speed][0] < 2.1 else {}, False
    answers = reader.read(text, language).answers
    answers = {speed if name == "speed" else name: value for name, value in answers.items()}
    own = {name: value for name, value in answers.items() if name in seen}
    return own, bool(answers.keys() - own.keys() - {"driver"})


def _decided(plan: Plan, offer: FileOffer, choice: str) -> Conversation:
    conversation = revised(plan.conversation, None)
    read = [
        ReadItem(answers, tuple(map(_doubt, doubts)), {}, tuple(estimates))
        for answers, estimates, doubts in zip(
            offer.best, offer.estimates, offer.doubts, strict=True
        )
        if answers
    ]
    if choice == "no" or not read:
        return conversation.saying(Phrase("All right, I won't use those values."))
    plan = plan.then(conversation)
    targets = targets_of(plan, [each.answers for each in read])
    return place(plan, read, [None] * len(read) if choice == "another" else targets)


def _doubt(stored: dict[str, Any]) -> Doubt:
    options = (Option(load_phrase(each["label"]), each["answers"]) for each in stored["options"])
    return Doubt(stored["field"], load_phrase(stored["question"]), tuple(options))


def _passed_over(plan: Plan, offer: FileOffer, text: str) -> Conversation:
    """The message is about something else. The offer waits, though not for ever."""
    command = wordbook.entry_for("commands", plain_words(text))
    if command == "yes":
        return plan.conversation.saying(Phrase("Please pick one of the buttons."))
    after = turn.take_message(plan, text)
    if command == "back" or after.offers[:1] != plan.conversation.offers[:1]:
        return after
    if offer.ignored + 1 < _MOST_IGNORED and not after.wants_person:
        return revised(after, offer._replace(ignored=offer.ignored + 1))
    return revised(after, None).saying(Phrase("I have not used the values from the file."))
