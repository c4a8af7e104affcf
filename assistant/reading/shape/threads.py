"""Takes the mail program's and the messenger's own marks off each line, and tells its age."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.reading.shape.glance import Glance
from assistant.reading.words.spelling import plain

_QUOTED = re.compile(r"(?:>[ \t]{0,2}){1,20}")
_DATE, _TIME = (
    r"[0-9]{1,4}[/.-][0-9]{1,2}(?:[/.-][0-9]{2,4})?",
    r"[0-9]{1,2}[:h][0-9]{2}(?::[0-9]{2})?(?:\s?[AaPp][Mm])?",
)
_STAMP = rf"(?:{_DATE},? {_TIME}|{_TIME}(?:,? {_DATE})?)"
_CHAT_LINE = re.compile(
    rf"\u200e?(?:\[{_STAMP}\] ?(?:[^:\n]{{1,40}}: )?|{_STAMP} - (?:[^:\n]{{1,40}}: )?"
    rf"|{_TIME} [^\W\d][^:\n]{{0,30}}: |[^\W\d][^:\[\n]{{0,30}} \[{_STAMP}\]:? )"
)
_HEADER = re.compile(r"\*?([^\W\d][^:\n]{0,14}):\*? ?(.*)")
_WRITER = re.compile(r"[0-9](?: ?[APap][Mm])?,? ([^\W\d][^,<]{1,50}(?:<[^<>]{3,80}>)?) \w+:$")
# In a messenger, a lone star marks a correction. The sign put in its place is in locales/common.
_STARRED, _CORRECTS = re.compile(r"^\*(?=[^\s*][^*]*$)|^(?=[0-9][^*]{0,12}\*$)"), "✱ "
_RULE = re.compile(r"[-_=*]{5,}")
_LONGEST_ATTRIBUTION = 200


class Line(NamedTuple):
    text: str
    age: int = 0
    kind: str = "body"
    """Or `chat`, which never runs on; `sender` and `subject` of a mail; `signature`; `footer`."""


def thread_lines(text: str, glance: Glance) -> Iterator[Line]:
    lines = [line.strip(" \xa0\u200e") for line in text.splitlines()]
    if len(lines) == 1 and not _CHAT_LINE.match(text):
        yield Line(lines[0])
        return
    earlier, has_body = 0, False
    for place, line in enumerate(lines):
        quote = _QUOTED.match(line)
        depth, line = (quote[0].count(">"), line[quote.end() :]) if quote else (0, line)
        header = _mail_header(
            line, lines[max(place - 1, 0) : place + 2], glance, is_due=earlier > 0 and not has_body
        )
        if header or _begins_earlier_mail(line, glance):
            earlier, has_body = earlier + has_body, False
            yield (header or Line(_writer(line), kind="sender"))._replace(age=max(earlier, depth))
        elif stamp := _CHAT_LINE.match(line):
            yield Line(_STARRED.sub(_CORRECTS, line[stamp.end() :]), kind="chat")
        else:
            has_body = has_body or bool(line)
            yield Line(
                "" if _RULE.fullmatch(line) else _STARRED.sub(_CORRECTS, line), max(earlier, depth)
            )


def _mail_header(line: str, around: list[str], glance: Glance, *, is_due: bool) -> Line | None:
    """One alone may be something else: "Para: bomba 2"."""
    names = glance.lexicon.members("mail_header")

    def name_of(text: str) -> str:
        found = _HEADER.fullmatch(text.lstrip("> "))
        return name if found and (name := plain(found[1]).strip()) in names else ""

    if not (name := name_of(line)):
        return None
    kind = next(
        (each for each in ("sender", "subject") if name in glance.lexicon.members(each)), ""
    )
    if (
        not is_due
        and kind != "subject"
        and "@" not in line
        and sum(map(bool, map(name_of, around))) < 2
    ):
        return None
    return Line(line.partition(":")[2].strip("* "), kind=kind) if kind else Line("", kind="sender")


def _writer(attribution: str) -> str:
    """The name and address in "On 16 Apr at 11:20, A. Name <a@example.com> wrote:"."""
    found = _WRITER.search(attribution)
    return found[1] if found else ""


def _begins_earlier_mail(line: str, glance: Glance) -> bool:
    if not line.endswith((":", "-")) or len(line) > _LONGEST_ATTRIBUTION:
        return False
    if glance.has(line, "earlier_mail"):
        return True
    return glance.has(line, "wrote") and not glance.tells_of_a_drive(line)
