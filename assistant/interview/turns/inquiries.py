"""What a question does to the enquiry, beside being answered."""

import re
from dataclasses import replace

from assistant.i18n import N_, Phrase
from assistant.interview.conversation import Conversation
from assistant.interview.intents.intent import Inquiry
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.situation import lines_meant
from assistant.interview.replies import advice
from assistant.interview.replies.guidance import sellers_phone
from assistant.interview.topics import topics
from assistant.interview.turns.records import record

_REFERENCE = re.compile(r"\b20\d\d-\d{6}\b")
_COMMERCIAL = {"price", "delivery"}
_PRICE_AND_DELIVERY = N_("Our team sends the price and the delivery time in reply to this enquiry.")


def commercial_last(conversation: Conversation) -> Conversation:
    """What was asked for is confirmed before its price is spoken of."""
    messages = {_PRICE_AND_DELIVERY, *(topics()[name].text for name in _COMMERCIAL)}
    remarks = sorted(conversation.remarks, key=lambda remark: remark["message"] in messages)
    return replace(conversation, remarks=tuple(remarks))


def inquire(plan: Plan, inquiry: Inquiry) -> Conversation:
    names, code = inquiry.topics, inquiry.code
    if (
        "inches" in plan.conversation.last_topics
        and "inches" not in names
        and any(topics()[name].figures for name in names)
    ):
        names = [*names, "inches"]
    asked_about = tuple(names)
    if "failure" in names and plan.diagnosing:
        names = [name for name in names if name != "failure"]
        reminder = Phrase(
            "The likeliest causes are misalignment and a size too small for the drive."
        )
        plan = plan.then(plan.conversation.saying(reminder))
    elif "failure" in names:
        plan = plan.then(_diagnose(plan, code))
    if _COMMERCIAL.intersection(names):
        plan = plan.then(_towards_quote(plan))
    if "pdf" in names and plan.blank and (named := code or plan.conversation.subject):
        plan = plan.then(record(plan, {"need": "part", "installed_model": named}))
    conversation = plan.conversation
    if "manual" in names:
        conversation = replace(conversation, goal="contact", wants_person=True)
        if conversation.subject:
            conversation = conversation.noting(conversation.subject)
    if conversation.follows_up:
        conversation = conversation.noting(inquiry.text)
    if _COMMERCIAL.issubset(names):
        names = [name for name in names if name not in _COMMERCIAL]
        conversation = conversation.saying(Phrase(_PRICE_AND_DELIVERY))
    answer = advice.answer(plan, names, code, inquiry.lines, inquiry.shaft)
    conversation = replace(
        conversation.saying(*answer.remarks), unanswered=tuple(names) if answer.awaits_code else ()
    )
    if (
        code
        and lines_meant(plan.context.content, code)
        and code != plan.answers.get("installed_model")
    ):
        conversation = replace(conversation, subject=code)
    if conversation.subject or any(topics()[name].figures for name in names):
        conversation = replace(conversation, last_topics=asked_about)
    return conversation.noting(inquiry.text) if answer.is_open else conversation


def follow_up(plan: Plan, text: str) -> Conversation:
    """Anyone can type a reference, so nothing about that enquiry is looked up or told."""
    stated = {
        n: v
        for n, v in plan.read(_REFERENCE.sub("", text)).answers.items()
        if n in plan.vocabulary.contact or n == "urgent"
    }
    if reference := _REFERENCE.search(text):
        stated["earlier_enquiry"] = reference[0]
    conversation = replace(record(plan, stated), follows_up=True, wants_person=True, goal="contact")
    return conversation.noting(text).saying(
        Phrase(
            "I can't see earlier enquiries from this chat, but I'll pass your message to our "
            "team, who will get back to you."
        ),
        *sellers_phone(plan),
    )


def _diagnose(plan: Plan, code: str | None) -> Conversation:
    """The installed size is checked against the drive, which is the cause that can be checked."""
    if plan.need == "spare" or plan.diagnosing:
        return plan.conversation
    stated = {"need": "replace"} if plan.need == "size" and not plan.shows_result else {}
    if code and "installed_model" not in plan.answers:
        stated["installed_model"] = code
    if plan.need == "part" and "quantity" not in plan.answers:
        stated["need"] = "replace"
    return record(plan, stated).with_item(diagnosing=True, checks_drive=True)


def _towards_quote(plan: Plan) -> Conversation:
    """The item's own questions still come first."""
    conversation = plan.conversation
    if plan.blank and conversation.subject:
        conversation = record(plan, {"need": "part", "installed_model": conversation.subject})
    return (
        replace(conversation, goal="contact") if conversation.goal == "next_step" else conversation
    )
