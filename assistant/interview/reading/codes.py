"""Reads what has a shape of its own: addresses, frames, model codes, keys, tags and names."""

import re
from collections.abc import Callable
from typing import NamedTuple

from assistant.interview.reading.claims import Claims

_MAKERS = (
    "falk|rexnord|martin|acriflex|acoplast|vulkan|flender|lovejoy|dodge|antares|madeflex|ktr"
    "|gummi|voith|kop-?flex|john crane|pti"
)
_MODEL = (
    r"1[0-2][0-9]0 ?t ?(?:[0-9]{2})?|[0-9]{2,3} ?wu ?[0-9]{2}(?: ?[an] ?10)?|ax[ -]?[0-9]{2,3}"
    r"(?: ?bp)?|gtd[ -]?[0-9]{3,4}|10[0-9]{2} ?g ?[0-9]{2}|1?[0-9]0t(?:10|20|31|35)"
)
_NEMA = r"(?:1[48]|2[158]|3[26]|4[04]|50|58)[0-9](?:/[0-9])?(?:ts?c?|tz|jm|jp)"
_IEC = r"(?:63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450)"
_LETTERS = r"(?:[sml]/[sml]|[sml])"
_SIZE = r"[0-9][0-9.,/]{0,5}(?:\"| ?mm)?"
_KEY = rf"{_SIZE} ?x ?{_SIZE}(?: ?x ?{_SIZE})?(?<![.,])"
_IS = r"[ :=.#-]{0,4}(?:(?:e|eh|is|de|do motor|size|iec|nema|abnt) ){0,2}"
_NAME = re.compile(r"[A-ZÀ-Ý][\w&'-]*(?: (?:(?:d[aeo]s?|&) )?[A-ZÀ-Ý][\w&'-]*){0,4}")
_DRIVER_WORDS = re.compile(r"motor|engine|turbin|acionador|driver")
_DRIVEN_WORDS = re.compile(
    r"bomba|pump|maquina|machine|acionad[oa]\b|driven|ventilador|fan\b|compressor|soprador|blower"
)


class Code(NamedTuple):
    field: str
    hints: tuple[str, ...]
    """Searching for these first spares most messages the pattern."""
    pattern: re.Pattern[str]
    tidy: Callable[[str], object]


def _code(field: str, hints: str, pattern: str, tidy: Callable[[str], object] = str.strip) -> Code:
    return Code(field, tuple(hints.split("|")), re.compile(pattern), tidy)


def _compact(text: str) -> str:
    return text.upper().replace(" ", "")


def _model(text: str) -> str:
    if text[0].isdigit():
        return _compact(text)
    return re.sub(r"(?<=[A-Z])[ -]?(?=[0-9])|(?<=[0-9])(?=BP)", " ", text.upper())


def _flywheel(text: str) -> str:
    return "sae_" + re.sub(r"[ .-]?(?:1/2|½)|[.,]5", "_5", text)


_PHONE = r"tel|telefone|fone|cel|celular|whats|whatsapp|zap|phone|mobile|cell|call me|contato|ligar"
_CODES = (
    _code(
        "phone",
        "tel|fone|cel|whats|zap|phone|mobile|call|contato|ligar",
        rf"\b(?:{_PHONE})\b[a-z :.]{{0,14}}(\+?\(?[0-9][0-9 ().-]{{7,18}}[0-9])",
    ),
    _code("", "(|+", r"(\([0-9]{2,3}\) ?9? ?[0-9]{3,5}[ -]?[0-9]{4}|\+[0-9][0-9 ()-]{8,18}[0-9])"),
    _code(
        "equipment_tag",
        "tag",
        rf"\btag\b(?: do equipamento)?{_IS}"
        r"((?=[a-z-]{{0,8}}[0-9])[a-z0-9]+(?:[-./][a-z0-9]+){{0,4}})",
    ),
    _code(
        "motor_frame",
        "carc|frame|fr|iec|nema",
        rf"\b(?:carcaca|carc|frame|fr|iec|nema){_IS}"
        rf"({_NEMA}|[0-9]{{2,4}}(?: ?{_LETTERS}|[a-z]{{1,3}})?)"
        r"(?<!hp)(?<!cv)(?<!kw)(?<!mm)(?<!rpm)\b(?! ?(?:hp|cv|kw|rpm|mm)\b(?! ?:? ?[0-9]))",
        _compact,
    ),
    _code("motor_frame", "t|j", rf"\b({_NEMA})\b(?!/)", _compact),
    _code("motor_frame", "s/m|m/l", rf"\b({_IEC} ?[sm]/[ml])\b", _compact),
    _code("installed_model", "t|wu|ax|g", rf"\b(?<![.,])({_MODEL})\b(?!/h)", _model),
    _code(
        "cylinders", "v6|v8|v12|v16", r"\bv(6|8|12|16)\b(?=.{0,20}(?:engine|diesel|gasolin))", int
    ),
    _code(
        "flywheel_size",
        "sae",
        r"\bsae[ -]?((?:6|7|11)(?:[ .-]?(?:1/2|½)|[.,]5)|8|10|14|16|18|21|24)(?![0-9a-z])",
        _flywheel,
    ),
)
_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}")
_BARE_FRAME = re.compile(rf"\b(?<![.,])({_IEC}(?:[SML]|(?:SM|ML)[A-C]))\b(?!/)")
_MAKER = re.compile(rf"\b(?:{_MAKERS})\b")
_OTHER_MODEL = re.compile(r" ((?:omega |rotex |n-eupex )?[a-z]{1,3}-?[0-9]{1,4}[a-z]?)\b")
_GEARBOX = re.compile("redutor|gearbox|reducer")
_KEYED = re.compile(rf"\b(?:chaveta|rasgo|keyway|key)s?\b[a-z :]{{0,24}}({_KEY})|({_KEY}) key")
_INTRODUCED = {
    "contact_name": re.compile(r"\b(?:meu nome e|me chamo|my name is|aqui e [oa]|sou [oa]) "),
    "company": re.compile(r"\b(?:empresa(?: e)?|company is|trabalho na|i work (?:at|for)) "),
}


def read_codes(text: str, original: str, claims: Claims) -> str:
    """Gives back the `plain` text with the codes masked, so that their digits fill nothing."""
    if "@" in text:
        for match in _EMAIL.finditer(original):
            claims.state("email", match[0], match.start())
            text = mask(text, *match.span())
    for field, hints, pattern, tidy in _CODES:
        if any(map(text.__contains__, hints)):
            for match in pattern.finditer(text):
                if field and not _is_denied(text, match.start()):
                    found = original[slice(*match.span(1))]
                    claims.state(field, tidy(found), match.start())
                text = mask(text, *match.span())
    if "motor" in text or "cv" in text or "kw" in text:
        for match in _BARE_FRAME.finditer(original):
            if text[match.start()].isdigit():
                claims.state("motor_frame", match[1], match.start())
                text = mask(text, *match.span())
    text = _read_maker(text, original, claims)
    _read_names(text, original, claims)
    return _read_keys(text, original, claims)


def mask(text: str, start: int, end: int) -> str:
    return f"{text[:start]}{'§'.ljust(end - start)}{text[end:]}"


def _is_denied(text: str, start: int) -> bool:
    return text.endswith(("nao e ", "nao e o ", "nao e um ", "not ", "not a "), 0, start)


def _read_maker(text: str, original: str, claims: Claims) -> str:
    """A maker counts only beside a model, which may be of a range that we do not hold."""
    maker = _MAKER.search(text)
    if maker is None:
        return text
    if "installed_model" not in claims.by_field:
        model = _OTHER_MODEL.match(text, maker.end())
        if model is None or _GEARBOX.search(text, max(maker.start() - 15, 0), model.end() + 15):
            return text
        claims.state("installed_model", original[slice(*model.span(1))], maker.start())
        text = mask(text, *model.span(1))
    name = original[slice(*maker.span())]
    claims.state("installed_maker", name.title() if name.islower() else name, maker.start())
    return text


def _read_names(text: str, original: str, claims: Claims) -> None:

    if original.islower():
        return
    for field, pattern in _INTRODUCED.items():
        if (match := pattern.search(text)) and (found := _NAME.match(original, match.end())):
            claims.state(field, found[0], match.start())


def _read_keys(text: str, original: str, claims: Claims) -> str:
    if "chaveta" not in text and "key" not in text and "rasgo" not in text:
        return text
    for match in _KEYED.finditer(text):
        span = match.span(match.lastindex or 0)
        context = text[max(span[0] - 70, 0) : span[0]]
        last = {
            field: max((word.start() for word in words.finditer(context)), default=-1)
            for field, words in (("driver_key", _DRIVER_WORDS), ("driven_key", _DRIVEN_WORDS))
        }
        if max(last.values()) >= 0:
            claims.state(max(last, key=last.__getitem__), original[slice(*span)], span[0])
        text = mask(text, *match.span())
    return text
