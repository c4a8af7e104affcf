"""Answering a question: from forms/topics.toml, the catalogs and the selection."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant import sizing
from assistant.i18n import Phrase, translator
from assistant.interview.questions.plan import Plan
from assistant.interview.replies import figures, parts, result_answers
from assistant.interview.replies.guidance import for_the_team
from assistant.interview.stored_phrases import Joined, Quoted
from assistant.interview.topics import Topic, topics
from assistant.units import Quantity
from assistant.wording.report import PartReport, ResultReport

_STANDARDS = {"api_610": "API 610", "api_671": "API 671"}
_OF_A_PART = ("spares", "equivalents", "key", "factor")


class Answer(NamedTuple):
    remarks: list[Phrase]
    is_open: bool
    """Some of it is left for staff to answer."""
    awaits_code: bool


class Subject(NamedTuple):
    """The size that a question is about."""

    code: str | None
    parts: list[PartReport]
    result: ResultReport | None


def answer(
    plan: Plan,
    names: Sequence[str],
    code: str | None,
    lines: Sequence[str],
    shaft: Quantity | None = None,
) -> Answer:
    raised = [topics()[name] for name in names]
    sized = [each for each in raised if each.figures or each.id in _OF_A_PART]
    subject = _subject(plan, code, lines) if sized else Subject(None, [], None)
    remarks, is_open = _sized(plan, sized, subject, "inches" in names) if sized else ([], False)
    if shaft and subject.parts and subject.result is None:
        remarks += figures.takes_shaft(plan.context.content, subject.parts[0], shaft)
    for topic in raised:
        if topic.id == "standards":
            remarks += _standards(plan)
        elif topic.id == "range":
            remarks += _range(plan)
        elif topic.id == "hazardous":
            remarks += [*_anti_spark(plan), Phrase(topic.text)]
        elif topic.text and topic not in sized:
            remarks.append(Phrase(topic.text))
        elif topic not in sized and not remarks and topic.id != "inches":
            remarks += result_answers.answer(plan, topic.id, lines)
    awaits_code = bool(sized) and subject.code is None and "failure" not in names
    return Answer(remarks, is_open or any(each.for_staff for each in raised), awaits_code)


def _subject(plan: Plan, code: str | None, lines: Sequence[str]) -> Subject:
    """The code that it names; else the item's own size; else the code last asked about."""
    result, content = None, plan.context.content
    if code is None and plan.need != "size":
        code = (
            plan.answers.get("installed_model") if plan.own_code or not plan.shows_result else None
        )
    if code is None and plan.shows_result and (selection := plan.selection()):
        named = [each for each in selection["results"] if each["line"] in lines and each["size"]]
        result = next(iter(named or plan.outcome()["results"]), None)
        code = result["designation"] if result else None
    code = code or plan.conversation.subject or plan.answers.get("installed_model")
    found = (
        sizing.parts_by_code(content, code, translator(plan.conversation.language)) if code else []
    )
    if result:
        found = [each for each in found if each["line"] == result["line"]]
    elif plan.need == "part" and code == plan.answers.get("installed_model") and found:
        result = next(iter(plan.outcome()["results"]), None)
        found.sort(key=lambda each: result is None or each["line"] != result["line"])
    return Subject(code, found, result)


def _sized(
    plan: Plan, raised: list[Topic], subject: Subject, in_inches: bool
) -> tuple[list[Phrase], bool]:
    size = subject.result or next(iter(subject.parts), None)
    suited = [t for t in raised if not (size and t.families and size["family"] not in t.families)]
    # Where the code was asked for, the advice has been given already.
    texts = [Phrase(e.text) for e in suited if e.text and e.id not in plan.conversation.unanswered]
    if len(suited) < len(raised):
        texts.append(Phrase("It needs no lubrication."))
    only_failure = [each.id for each in raised] == ["failure"]
    if size is None:
        if only_failure:
            return texts, False
        if subject.code:
            lacking = Phrase(
                "The {code} is not in our catalogs, so I don't have its figures.", code=subject.code
            )
            return [*texts, lacking, Phrase("I have noted the question for our team.")], True
        if plan.blank or plan.open(plan.stage("item"))[:1] == ["installed_model"]:
            return texts, False
        if plan.sizing:
            return [*texts, Phrase("I can give you its figures as soon as I have a size.")], False
        return [
            *texts,
            Phrase("Tell me the coupling's code, such as 1070T10, and I'll give you its figures."),
        ], False
    rows = {topic.id: _rows(plan, topic, subject) for topic in suited}
    listed = {repr(each): each for found in rows.values() for each in found}
    shown = [
        figures.with_inches(each, plan.conversation.language) if in_inches else each
        for each in listed.values()
    ]
    remarks = [figures.heading(size), *shown] if listed else []
    remarks = [*texts, *remarks] if only_failure else [*remarks, *texts]
    silent = [name for name, found in rows.items() if not found]
    if "tightening" in silent or (
        "alignment" in rows and not _rows(plan, topics()["tightening"], subject)
    ):
        remarks.append(
            Phrase(
                "The catalog gives no bolt torque for it, and I won't guess one. It is in the "
                "maker's installation manual, which our team can send you."
            )
        )
    if set(silent) - {"tightening", "failure"}:
        lacking = Phrase(
            "The catalog does not print all that you asked, so I have noted it for our team."
        )
        remarks.append(lacking if listed else for_the_team())
    return remarks, bool(silent)


def _rows(plan: Plan, topic: Topic, subject: Subject) -> list[Phrase]:
    result, part = subject.result, next(iter(subject.parts), None)
    if topic.id == "equivalents":
        return list(parts.equivalents(plan, part)) if part else []
    if topic.id == "spares":
        size = result or part
        return [figures.row(each) for each in size["spare_parts"]] if size else []
    if topic.id == "key":
        return figures.keys(result) if result else []
    if topic.id in ("torque", "factor") and result and (carried := figures.capacity(result)):
        return carried
    return figures.figures(topic, subject.parts, result)


def _standards(plan: Plan) -> Iterator[Phrase]:
    offered, language = plan.context.content.lines.values(), plan.conversation.language
    for key, standard in _STANDARDS.items():
        names = [Quoted(line.names[language]) for line in offered if key in line.specifications]
        if names:
            yield Phrase(
                "Offered to {standard} by their catalogs: {lines}.",
                standard=standard,
                lines=Joined(names),
            )
        else:
            yield Phrase("None of our catalogs offers a line to {standard}.", standard=standard)
    yield Phrase("The other lines make no such claim. The maker confirms the edition on the order.")


def _anti_spark(plan: Plan) -> Iterator[Phrase]:
    catalogs = {line.catalog.id: line.catalog for line in plan.context.content.lines.values()}
    makers = [Quoted(each.maker) for each in catalogs.values() if "anti_spark" in each.builds]
    if makers:
        yield Phrase(
            "For hazardous areas, only {makers} lists an anti-spark build.", makers=Joined(makers)
        )


def _range(plan: Plan) -> Iterator[Phrase]:
    yield Phrase("We work with these:")
    catalogs = {line.catalog.id: line.catalog for line in plan.context.content.lines.values()}
    kinds = {choice.value: choice.label for choice in plan.vocabulary["family"].choices}
    for each in catalogs.values():
        yield Phrase(
            "• {label}: {value}", label=Quoted(each.maker), value=Phrase(kinds[each.family])
        )
