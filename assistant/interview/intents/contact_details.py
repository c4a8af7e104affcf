"""Reading a reply to a question about the customer, which may be about something else."""

import re

from assistant.interview import wordbook
from assistant.interview.intents.clauses import split_before
from assistant.interview.questions.plan import Plan
from assistant.interview.wordbook import plain_words
from assistant.reading import Reading

_WAYS_TO_REPLY = ("email", "phone")
_PIECES = re.compile(r"[,;\n]| [-–/] ")
_ADDRESS = re.compile(r"\S+@\S+|\+?\(?\d[\d ().-]{6,}\d")
_MOST_WORDS = 6
_FEWEST_WORDS_OF_A_REMARK = 4
# A company may well be named after a machine, a maker or a kind of plant.
_NOT_TELLING = frozenset(
    {"driven", "installed_maker", "environment", "family", "driver", "equipment_tag"}
)


def read_contact(plan: Plan, asked: str, text: str) -> Reading:
    if len(text.split()) == 1 and (whole := _as_one_value(plan, asked, text)):
        return whole
    unprompted = plan.read(text)
    stated = dict(unprompted.answers)
    if asked == "earlier_enquiry":
        is_reference = (
            any(map(str.isdigit, text))
            and "email" not in stated
            and not wordbook.has("reach_me", text)
        )
        return plan.read(text, asked) if is_reference else unprompted
    about_drive = stated.keys() - plan.vocabulary.contact
    if about_drive - _NOT_TELLING or (about_drive and wordbook.has("not_a_name", text)):
        return unprompted
    contact = {name: value for name, value in stated.items() if name not in about_drive}
    if asked in _WAYS_TO_REPLY and not contact:
        looks_like_one = "@" in text or any(map(str.isdigit, text))
        return (
            _as_way_to_reply(plan, asked, text)
            if looks_like_one and not about_drive
            else unprompted
        )
    is_long = len(_ADDRESS.sub("", text).split()) > _MOST_WORDS
    names = {} if is_long and asked in _WAYS_TO_REPLY else _names(plan, asked, text)
    if not (names or contact):
        return unprompted
    ways = {name: value for name, value in contact.items() if name in _WAYS_TO_REPLY}
    return Reading((names or contact) | ways, (), {}, unread=_remarks(text, names or contact))


def _remarks(text: str, taken: dict[str, str]) -> tuple[str, ...]:
    """What else came with the details, such as where to ship."""
    pieces = (each.strip(" .:!") for each in _PIECES.split(_ADDRESS.sub(",", text)))
    return tuple(
        each
        for each in pieces
        if len(each.split()) >= _FEWEST_WORDS_OF_A_REMARK
        and not wordbook.has("reach_me", each)
        and not any(value in each for value in taken.values())
    )


def _as_one_value(plan: Plan, asked: str, text: str) -> Reading | None:
    if asked in _WAYS_TO_REPLY and "@" in text:
        return plan.read(text, "email")
    is_a_word = asked in ("contact_name", "company") and text.isalpha()
    return plan.read(text, asked) if is_a_word and not wordbook.has("not_a_name", text) else None


def _as_way_to_reply(plan: Plan, asked: str, text: str) -> Reading:
    """A phone number given for the email, or the other way round, is still a way to reply."""
    address = _ADDRESS.search(text)
    typed = address[0] if address else text
    return plan.read(typed, "email" if "@" in typed else "phone" if address else asked)


def _names(plan: Plan, asked: str, text: str) -> dict[str, str]:
    """As in "Ana, Usina Exemplo, 11 90000-0000": what was asked comes first."""
    pieces = [_without_introduction(each) for each in _PIECES.split(_ADDRESS.sub(",", text))]
    pieces = [each for each in pieces if _may_be_a_name(each)]
    fields = ["company"] if asked == "company" else ["contact_name", "company"]
    fields = [name for name in fields if name == asked or name not in plan.answers]
    if pieces and fields == ["contact_name", "company"]:
        pieces[:1] = _person_and_firm(plan, pieces[0])
        pieces[1:2] = map(_without_works_at, pieces[1:2])
    elif asked == "company":
        pieces[:1] = map(_without_works_at, pieces[:1])
    named = (plan.read(piece, name).answers for name, piece in zip(fields, pieces, strict=False))
    return {name: value for each in named for name, value in each.items() if name in fields}


def _without_introduction(piece: str) -> str:
    piece = piece.strip(" .:!")
    for lead in ("courtesy", "introduction"):
        piece = wordbook.after(lead, piece) or piece
    return piece


def _without_works_at(firm: str) -> str:
    """A capital makes the word part of the name, as in "Da Vinci Máquinas"."""
    firm = _after_department(firm) or firm
    return (firm[0].islower() and wordbook.after("works_at", firm)) or firm


def _after_department(text: str) -> str | None:
    """ "Compras da Usina Exemplo" names a firm; "Engenharia Exemplo" is one."""
    rest = wordbook.after("department", text)
    return rest if rest and wordbook.starts("works_at", rest) else None


def _may_be_a_name(piece: str) -> bool:
    words = plain_words(piece)
    longest = max(len(each.split()) for each in split_before("works_at", piece))
    if (
        len(words) < 2
        or longest > _MOST_WORDS
        or len(words.split()) > 2 * _MOST_WORDS
        or piece.endswith("?")
    ):
        return False
    if any(wordbook.has(name, piece) for name in ("not_a_name", "reach_me", "unknown")):
        return False
    return wordbook.entry_for("commands", words) is None


def _person_and_firm(plan: Plan, piece: str) -> list[str]:
    """ "Ana da Silva" is one name, and "Ana da Usina Exemplo" is two."""
    parts, firms = split_before("works_at", piece), plan.context.reader.lexicon.members("firm")
    for place in range(len(parts) - 1, 0, -1):
        firm = "".join(parts[place:])
        if wordbook.starts("plainly_works_at", firm) or not firms.isdisjoint(
            plain_words(firm).split()
        ):
            return ["".join(parts[:place]).strip(), wordbook.after("works_at", firm) or firm]
    return [piece]
