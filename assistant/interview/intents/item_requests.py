"""Recognising a wish to add, copy, remove, list or go to an item."""

import re

from assistant.interview import wordbook
from assistant.interview.intents.intent import ItemRequest
from assistant.interview.questions.plan import Plan
from assistant.interview.wordbook import plain_words

_LONGEST_REQUEST, _LONGEST_ROUND = 160, 600
# A shorter one, such as the 70 of AX 70, could as well be a bore.
_LONG_SIZE = re.compile(
    r"(?<![\w.,/])(?P<size>\d{4})(?:T\d{0,2}|s)?\b(?! ?(?:rpm|mm))", re.IGNORECASE
)
_MOST_WORDS_OF_A_BARE_REQUEST = 8
_MOST_LEADING_WORDS = 4


def item_request(plan: Plan, text: str) -> ItemRequest | None:
    if len(text) > _LONGEST_REQUEST or "\n" in text:
        return None
    if wordbook.is_all("add_item", text):
        return ItemRequest("add")
    if wordbook.is_all("list_items", text):
        return ItemRequest("list")
    items, is_short = plan.conversation.items, len(text.split()) <= _MOST_WORDS_OF_A_BARE_REQUEST
    number, rest = _numbered(text, several=len(items) > 1)
    removes = is_short and wordbook.has("remove_item", text)
    copies = wordbook.has("copy_item", text) and not plan.blank
    if number is not None and not 1 <= number <= len(items):
        # "item 2: bomba…" starts the next one.
        if number == len(items) + 1 and rest and not (removes or plan.blank):
            return ItemRequest("add", rest=rest)
        return None if plan.blank else ItemRequest("missing")
    target = None if number is None else items[number - 1].id
    if copies:
        target = target or _by_ordinal(plan, text)
        return ItemRequest("copy", target or plan.item.id, text if number is None else rest)
    opening = " ".join(text.split()[:2])
    if number is None and len(items) > 1 and not removes and (placed := _by_ordinal(plan, opening)):
        # "A primeira é de 25 cv".
        stated = plan.read(text).answers
        if stated.keys() & {"power", "speed", "driven", "quantity"}:
            return ItemRequest("switch", placed, " ".join(text.split()[2:]))
    if removes or (is_short and len(items) > 1 and wordbook.starts("switch_item", text)):
        target = target or _described(plan, text)
    if removes:
        if wordbook.is_all("this_item", wordbook.after("remove_item", text) or ""):
            target = plan.item.id
        return ItemRequest("remove", target) if target else None
    return (
        ItemRequest("switch", target, rest if number else "") if target and len(items) > 1 else None
    )


def _by_ordinal(plan: Plan, text: str) -> str | None:
    """The last place that the text names, of those that have an item."""
    items = plan.conversation.items
    places = (wordbook.entry_for("ordinals", word) for word in reversed(plain_words(text).split()))
    return next(
        (items[int(each) - 1].id for each in places if each and int(each) <= len(items)), None
    )


def _numbered(text: str, *, several: bool) -> tuple[int | None, str]:
    """The item that the text names by its place, and the text without that."""
    words = text.split()
    for place, word in enumerate(words[: _MOST_LEADING_WORDS + 1]):
        following = plain_words(words[place + 1]) if place + 1 < len(words) else ""
        if wordbook.is_all("item", word) and re.fullmatch(r"\d{1,3}", following):
            addresses = [each for each in words[:place] if "@" in each]
            return int(following), " ".join([*addresses, *words[place + 2 :]])
        ordinal = wordbook.entry_for("ordinals", plain_words(word))
        if ordinal and several and wordbook.is_all("item", following):
            return int(ordinal), " ".join(words[place + 2 :])
        is_object = (
            not following
            or wordbook.is_all("this_item", following)
            or wordbook.is_all("filler", following)
        )
        if (
            ordinal
            and several
            and place
            and is_object
            and (wordbook.starts("remove_item", text) or wordbook.starts("switch_item", text))
        ):
            return int(ordinal), ""
    return None, ""


def _described(plan: Plan, text: str) -> str | None:
    """The one item whose machine, code or part the text names."""
    reading = plan.read(
        wordbook.after("remove_item", text) or wordbook.after("switch_item", text) or text
    )
    named = [
        reading.answers,
        *(option.answers for doubt in reading.doubts for option in doubt.options),
    ]
    if any(name in reading.answers for name in ("power", "speed", "driver_shaft", "driven_shaft")):
        return None
    fitting = [
        item.id
        for item in plan.conversation.items
        if any(
            name in each and each[name] == item.answers.get(name)
            for each in named
            for name in ("driven", "installed_model", "spare_part")
        )
    ]
    return fitting[0] if len(fitting) == 1 else None


def item_by_item(plan: Plan, text: str) -> list[ItemRequest]:
    """As in "o 1040 é 28 e 35, o 1070 furo guia": each part goes to the item that it names."""
    if len(plan.conversation.items) < 2 or len(text) > _LONGEST_ROUND or "?" in text:
        return []
    owners: dict[str, list[str]] = {}
    for item in plan.conversation.items:
        if size := _LONG_SIZE.search(item.answers.get("installed_model", "")):
            owners.setdefault(size["size"], []).append(item.id)
    named = [each for each in _LONG_SIZE.finditer(text) if len(owners.get(each["size"], ())) == 1]
    if len(named) < 2 or any(map(str.isdigit, text[: named[0].start()])):
        return []
    ends = [each.start() for each in named[1:]] + [len(text)]
    return [
        ItemRequest("switch", owners[each["size"]][0], _without_filler(text[each.end() : end]))
        for each, end in zip(named, ends, strict=True)
    ]


def _without_filler(text: str) -> str:
    words = text.split()
    for end in (0, -1):
        while words and (not plain_words(words[end]) or wordbook.is_all("link", words[end])):
            words.pop(end)
    return " ".join(words).strip(",;.")
