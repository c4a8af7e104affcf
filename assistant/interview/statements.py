"""Reading a message in the light of the open question and of the last answer."""

import re

from assistant.interview.commands import admits_not_knowing, without_introduction
from assistant.interview.plan import Plan
from assistant.interview.taking import has_content
from assistant.reading import Reading

_NOTHING = Reading({}, (), {})
_WONDERING = re.compile(r"\b(?:(?:sei|lembro|certeza) se|(?:know|sure) (?:if|whether))\b", re.I)
_LONGEST_BARE_CORRECTION = 12
_SIGNATURE_LEAD = re.compile(r"([^,;:\n@\d]+)[,;\n]")


def takes_any_text(plan: Plan, name: str | None) -> bool:
    return name is not None and plan.vocabulary[name].kind == "text"


def read_reply(plan: Plan, asked: str | None, text: str) -> Reading:
    """A one-line text field would take anything, so first rule out what is not its answer."""
    if asked is None or plan.vocabulary[asked].multiline:
        return plan.read(text, asked)
    if asked in ("email", "phone"):
        return _read_contact(plan, asked, text)
    is_text = takes_any_text(plan, asked)
    if admits_not_knowing(text):
        return _without_guesses(plan, text, plan.read(text))
    if is_text and text.endswith("?"):
        return plan.read(text)
    if is_text and asked in ("contact_name", "company"):
        unprompted = plan.read(text)
        kinds = {plan.vocabulary[name].kind for name in unprompted.answers}
        if "quantity" in kinds or "speed" in unprompted.answers:
            return unprompted
        if unprompted.answers.keys() & {"email", "phone"}:
            return _with_leading_name(plan, asked, text, unprompted)
        text = without_introduction(text)
    return plan.read(text, asked)


def _without_guesses(plan: Plan, text: str, reading: Reading) -> Reading:
    """A value after "não sei se" does not replace one that was stated outright."""
    if not _WONDERING.search(text):
        return reading
    new = {name: value for name, value in reading.answers.items() if name not in plan.answers}
    return reading._replace(answers=new)


def _read_contact(plan: Plan, asked: str, text: str) -> Reading:
    """A phone number given for the email, or the other way round, is still a way to reply."""
    if admits_not_knowing(text) or text.endswith("?"):
        return plan.read(text)
    reading = plan.read(text, asked)
    if reading.answers:
        return reading
    other = plan.read(text, "phone" if asked == "email" else "email")
    return other if other.answers else reading


def _with_leading_name(plan: Plan, asked: str, text: str, reading: Reading) -> Reading:
    """A signature such as "Compras, compras@example.com" starts with what was asked."""
    lead = _SIGNATURE_LEAD.match(without_introduction(text))
    named = plan.read(lead[1], asked).answers if lead else {}
    return reading._replace(answers=named | reading.answers)


def read_correction(plan: Plan, asked: str | None, rest: str, has_copula: bool) -> Reading:
    """A value that names no field is about the last answer."""
    last = plan.conversation.item.last_field
    if last is not None and not takes_any_text(plan, last):
        about_last = plan.read(rest, last)
        if about_last.answers or about_last.doubts:
            return about_last
        unprompted = plan.read(rest)
        if has_content(unprompted) or takes_any_text(plan, asked):
            return unprompted
        return about_last
    unprompted = plan.read(rest)
    if has_content(unprompted) or last is None:
        return unprompted
    writing_comment = asked is not None and plan.vocabulary[asked].multiline
    return plan.read(rest, last) if has_copula and not writing_comment else _NOTHING


def keeping_comment(plan: Plan, asked: str | None, text: str, correction: Reading) -> Reading:
    """Typed as a comment, anything but a plain correction is also kept in the customer's words."""
    is_plain = correction.answers and len(text.split()) <= _LONGEST_BARE_CORRECTION
    if asked is None or is_plain or not plan.vocabulary[asked].multiline:
        return correction
    return correction._replace(answers=plan.read(text, asked).answers | correction.answers)
