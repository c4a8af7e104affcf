"""What is said of a part, a spare or a replacement that goes by its code."""

from collections.abc import Collection, Iterator

from assistant.i18n import Phrase
from assistant.interview.questions.plan import Plan
from assistant.interview.replies.quotations import quote
from assistant.interview.stored_phrases import Quoted
from assistant.wording.report import EquivalentReport, ItemReport, PartReport, ResultReport

_SAID_AT_ONCE = ("type_not_given", "not_on_offer", "do_not_mix_grids")
_MOST_EQUIVALENTS = 3
_BORES = ("driver_bore", "driven_bore")


def introduction(plan: Plan, report: ItemReport) -> list[Phrase]:
    """For a code that has just been given."""
    code = plan.answers["installed_model"]
    if not report["parts"]:
        lacking = Phrase(
            "The {code} is not in our catalogs, so I don't have its figures.", code=code
        )
        if plan.need == "replace":
            return [
                lacking,
                Phrase("I can find one of ours for its place, by the drive or by the shafts."),
            ]
        return [
            lacking,
            Phrase("It goes to our team as you wrote it, and they will say if they can supply it."),
        ]
    first = report["results"][0] if report["results"] else None
    notes = (
        [quote(n["text"]) for n in first["notes"] if n["code"] in _SAID_AT_ONCE] if first else []
    )
    if plan.need == "spare":
        return [
            Phrase(
                "{title}. It goes as a spare part, not a whole coupling.",
                title=Quoted(report["title"]),
            ),
            *notes,
        ]
    part = next(
        (
            p
            for p in report["parts"]
            if plan.need == "part" and first and p["line"] == first["line"]
        ),
        report["parts"][0],
    )
    return [_summary(part), *(notes if plan.need == "part" else ())]


def _summary(part: PartReport) -> Phrase:
    figures = {each["code"]: Quoted(each["text"]) for each in part["figures"]}
    values = {"designation": Quoted(part["designation"]), "line": Quoted(part["name"])}
    values |= {"torque": figures["torque"], "speed": figures["speed"]}
    if part["max_bore_mm"] is None:
        return Phrase("The {designation} ({line}) is rated {torque}, up to {speed}.", **values)
    return Phrase(
        "The {designation} ({line}) is rated {torque}, up to {speed}, with bores up to {bore} mm.",
        bore=part["max_bore_mm"],
        **values,
    )


def equivalents(plan: Plan, part: PartReport, among: Collection[str] = ()) -> Iterator[Phrase]:
    """The best of each catalog, since a choice of makers is what a buyer is after."""
    leaders: dict[str, EquivalentReport] = {}
    for each in part["equivalents"]:
        if not among or each["line"] in among:
            leaders.setdefault(plan.context.content.known_lines[each["line"]].catalog.id, each)
    if not leaders:
        yield Phrase("No other line of ours carries that torque and takes those bores.")
        return
    yield Phrase("These carry its torque and take the bores:")
    for each in list(leaders.values())[:_MOST_EQUIVALENTS]:
        yield Phrase(
            "• {line}: {designation}",
            line=Quoted(each["name"]),
            designation=Quoted(each["designation"]),
        )
        yield from (Phrase("   {value}", value=Quoted(text)) for text in each["differences"])


def verdict(plan: Plan, result: ResultReport) -> list[Phrase]:
    """On the checks that could be made. Without a load, it is never said to fit the drive."""
    if result["status"] != "ok":
        advice = [quote(n["text"]) for n in result["notes"] if n["code"] == "next_size_that_fits"]
        return [quote(result["reason"]), *advice]
    if not plan.missing:
        name = Quoted(result["designation"] or "")
        return [
            Phrase("The {designation} suits this drive.", designation=name),
            *_rows(result, ("torque", "speed")),
        ]
    bores = _rows(result, _BORES)
    if len(bores) == len(_BORES):
        return [Phrase("Both bores fit its hubs.")]
    return [Phrase("That bore fits its hub.")] if bores else []


def _rows(result: ResultReport, names: tuple[str, ...]) -> list[Phrase]:
    return [
        Phrase("• {label}: {value}", label=Quoted(each["label"]), value=Quoted(each["text"]))
        for each in result["checks"]
        if each["name"] in names
    ]


def drive_unseen() -> Phrase:
    return Phrase(
        "I have not checked it against your drive. If you want that, send the power and the speed."
    )
