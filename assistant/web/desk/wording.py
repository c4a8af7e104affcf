"""Stored values as the desk shows them. Templates know this module as `words`."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from babel.dates import format_timedelta
from babel.units import format_unit

from assistant import documents, sizing
from assistant.answers.fields import Answers, Field
from assistant.commerce.money import show_money
from assistant.i18n import N_, Phrase
from assistant.interview import Conversation
from assistant.prices import Price
from assistant.prices.changes import article_name, price_text
from assistant.services.desk.drafts import as_typed
from assistant.services.outcomes import Outcome
from assistant.services.printouts import ALL_ITEMS
from assistant.store.column_types import now
from assistant.store.consultations import Coupling, Record
from assistant.store.history import Entry
from assistant.web.context import services
from assistant.web.desk.visit import desk_translator
from assistant.wording import lead_times
from assistant.wording.answers import show_answer
from assistant.wording.report import ResultReport

LANGUAGE_NAMES = {"pt-BR": "Português", "en": "English"}
STAGES = {
    "new": N_("New"),
    "in_progress": N_("In progress"),
    "answered": N_("Answered"),
    "quoted": N_("Quoted"),
    "closed": N_("Closed"),
}
OUTCOMES = {"won": N_("Won"), "lost": N_("Lost")}
SIZE_STATUSES = {
    "ok": N_("✓ fits"),
    "consult": N_("maker to confirm"),
    "no_fit": N_("✗ does not fit"),
    "not_approved": N_("✗ not approved"),
}
DEEDS = {
    "answers": N_("Corrected the answers"),
    "choice": N_("Changed the coupling"),
    "confirmed": N_("Confirmed an estimate"),
    "copied_from": N_("Created it as a copy of another enquiry"),
    "copied_to": N_("Made a copy of it"),
    "copy_mailed": N_("Sent the customer a copy"),
    "created": N_("Created the enquiry"),
    "attached": N_("Attached a file"),
    "detached": N_("Removed a file"),
    "doubts": N_("Saved it with these doubts open"),
    "item_added": N_("Added an item"),
    "item_removed": N_("Removed an item"),
    "listed": N_("Created it from a list"),
    "lost": N_("Closed it as lost"),
    "quoted": N_("Sent a quotation"),
    "won": N_("Closed it as won"),
    "handling": N_("Changed the stage or the owner"),
    "link": N_("Made a link to the chat"),
    "link_mailed": N_("Sent the customer a link to the chat"),
    "note": N_("Internal note"),
    "pasted": N_("Pasted the customer's message"),
}
MAIL_KINDS = {
    "notification": N_("Notice to our team"),
    "follow_up": N_("Notice of a new message"),
    "reply": N_("Reply to the customer"),
    "copy": N_("Copy to the customer"),
    "link": N_("Link to the chat"),
}
MAIL_STATES = {"waiting": N_("Waiting to be sent"), "sent": N_("Sent"), "failed": N_("Not sent")}
LIST_STATES = {
    "working": N_("In progress"),
    "done": N_("Ready"),
    "unreadable": N_("Could not be read"),
    "interrupted": N_("Interrupted"),
}
NOTHING = "—"


class Difference(NamedTuple):
    label: str
    before: str
    after: str


def moment(when: datetime) -> str:
    return desk_translator().moment(when.astimezone(ZoneInfo(services().settings.time_zone)))


def age(when: datetime) -> str:
    ago = min(when - now(), -timedelta(minutes=1))
    return format_timedelta(ago, threshold=1, add_direction=True, locale=desk_translator().locale)


def duration(span: timedelta | None) -> str:
    if span is None:
        return NOTHING
    minutes, locale = max(span / timedelta(minutes=1), 1), desk_translator().locale
    if minutes < 90:
        return format_unit(round(minutes), "minute", "short", locale=locale)
    return format_unit(round(minutes / 60, 1), "hour", "short", locale=locale)


def price(found: Price) -> str:
    return price_text(found, services().settings.currency, desk_translator())


def money(amount: Decimal, currency: str = "") -> str:
    return show_money(amount, currency or services().settings.currency, desk_translator().locale)


def count(number: int | None) -> str:
    return "" if number is None else desk_translator().number(number)


def lead_time(days: int | None) -> str:
    return lead_times.lead_time(days, desk_translator())


def article(price: Price) -> tuple[str, str]:
    return article_name(services().content, price.article, desk_translator())


def answer(name: str, value: Any) -> str:
    content = services().content
    if value is None or name not in content.vocabulary:
        return NOTHING if value is None else str(value)
    return show_answer(content, name, value, desk_translator())


def label(name: str) -> str:
    field = services().content.vocabulary.get(name)
    return desk_translator()(field.label) if field else name


def labels(names: Iterable[str]) -> str:
    return desk_translator().join([label(name) for name in names])


def either(field_id: str, values: list[Any]) -> str:
    return desk_translator().join([answer(field_id, each) for each in values], alternatives=True)


def conversation(record: Record) -> Conversation:
    return Conversation.from_json(record.conversation)


def question(field_id: str, text: Phrase) -> str:
    about, asked = label(field_id), desk_translator().say(text)
    return asked if about in asked else f"{about}: {asked}"


def boxes(answers: Answers, language: str) -> dict[str, str]:
    return as_typed(services().content, answers, language)


def drive(stated: Answers) -> tuple[str, str]:
    """The machine, or else what is asked for; and its figures."""
    answers = services().content.vocabulary.active(stated)
    figures = [answer(name, answers[name]) for name in ("power", "torque") if name in answers]
    if speed := sizing.coupling_speed(answers):
        figures.append(answer("speed", round(speed, 1)))
    if "equipment_tag" in answers:
        figures.append(answers["equipment_tag"])
    if answers.get("need", "size") == "size":
        return answer("driven", answers.get("driven")), " · ".join(figures)
    named = filter(None, (answers.get("installed_model"), *figures))
    return answer("need", answers["need"]), " · ".join(named)


def item_options(items: Sequence[Outcome]) -> dict[str, str]:
    _ = desk_translator()
    named = {each.id: (_("Item {number}", number=each.number), each.designation) for each in items}
    options = {key: " · ".join(filter(None, name)) for key, name in named.items()}
    return {ALL_ITEMS: _("All items"), **options}


def line_name(line_id: str) -> str:
    line = services().content.known_lines.get(line_id)
    return line.names[desk_translator().language] if line else line_id


def makes(couplings: Iterable[Coupling]) -> str:
    """The first two. A spare often suits several lines, so only its maker is named."""
    known, names = services().content.known_lines, []
    for each in couplings:
        if line := each["line"]:
            by_maker = each["spare"] and line in known
            names.append(known[line].catalog.maker if by_maker else line_name(line))
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:2]) + "…" * (len(distinct) > 2)


def forms() -> dict[str, str]:
    _ = desk_translator()
    return {form: documents.form_title(form, _) for form in services().paperwork.forms}


def options(field: Field) -> dict[str, str]:
    _ = desk_translator()
    if field.kind == "boolean":
        return {"yes": _("Yes"), "no": _("No")}
    return {choice.value: _(choice.label) for choice in field.choices}


def translated(names: dict[str, str]) -> dict[str, str]:
    return {value: desk_translator()(name) for value, name in names.items()}


def sketch(result: ResultReport) -> dict[str, Any] | None:
    return documents.sketch_shapes(result, desk_translator(), services().seller.colour)


def differences(entry: Entry) -> list[Difference]:
    in_form_order = [name for name in services().content.vocabulary if name in entry.changes]
    names = dict.fromkeys([*in_form_order, *entry.changes])
    return [_difference(entry.kind, name, entry.changes[name]) for name in names]


def _difference(kind: str, name: str, pair: Sequence[Any]) -> Difference:
    _ = desk_translator()
    if kind == "choice":
        shown = [f"{line_name(v[0])} · {v[1]}" if v else _("The recommendation") for v in pair]
        return Difference(_("Coupling"), *shown)
    if kind != "handling":
        return Difference(label(name), *(answer(name, value) for value in pair))
    if name == "stage":
        return Difference(_("Stage"), *(_(STAGES[value]) for value in pair))
    return Difference(_("Owner"), *(value or NOTHING for value in pair))
