"""Recognising a question about the result: "por que esse tamanho?", "what about Victory?"."""

import re
from functools import cache
from typing import NamedTuple

from assistant.content import Content
from assistant.interview.commands import plain_words

_LONGEST_QUESTION = 160
_ASKING = re.compile(
    r"(?:(?:e|mas|ok|entao|and|but|so) )?(?:qua(?:l|is|nt[oa]s?)|por ?que|pq|como|cade|tem|existe"
    r"|me |mand[ae]|envi[ae]|mostr[ae]|quero|queria|prefiro|preciso|pode|posso|baixar|expli|serve"
    r"|e (?:[oa]|d[oa]|n[oa]) |wh(?:at|y|ich|ere)|how|is |are |does |do |can |could |any|send|show"
    r"|give|download|i (?:want|need|prefer|would)|pdf$|outr[ao]s? op|other op|alternativ)"
)
_OWNING = re.compile(r"\b(?:tenho|temos|uso|usamos|(?:i|we) (?:have|use)|ive got)\b")
_LIMIT = re.compile(
    r"\b(?:aguenta|suporta|aceita|(?:can|does|will) it (?:take|handle|stand|run))\b"
)
_FAMILY_WORDS = {
    "grid": {"grade", "grid"},
    "disc": {"lamina", "laminas", "disco", "disc"},
    "elastomeric": {"elastico", "elastomerico", "borracha", "elastomeric", "rubber"},
}
# The first that fits is the topic.
_TOPICS = {
    topic: re.compile(rf"\b(?:{pattern})\b")
    for topic, pattern in {
        "pdf": r"pdf|baixar|download|imprimir|print"
        r"|(?:mand[ae]r?|envi[ae]r?|send) .*(?:folha de dados|ficha|datasheet|desenho|drawing)",
        "installed": r"instalado|atual|antigo|o meu|que (?:eu )?tenho|installed|existing|mine"
        r"|(?:current|old) (?:one|coupling)",
        "bore": r"furos?|furacao|bores?|eixo maximo|maior eixo|(?:max\w*|largest) shaft"
        r"|(?:aceita|aguenta|it take) .*(?:eixo|shaft)",
        "mass": r"pes[ao]|massa|weighs?|weight|heavy|mass",
        "dimensions": r"diametro externo|dimensoes|medidas|outside diameter|dimensions|how big|od",
        "factor": r"fator|margem|folga de torque|fs|factor|margin",
        "speed": r"(?:rotacao|velocidade|rpm) max\w*|(?:max\w*|top) (?:speed|rpm)|how fast"
        r"|(?:aguenta|suporta|ate|it (?:take|handle|run|stand)) .*(?:rpm|rotacao)",
        "torque": r"torque|capacidade|aguenta|suporta|capacity|rating|rated"
        r"|it (?:take|handle|stand)",
        "grease": r"graxa|lubrific\w+|grease|lubric\w+",
        "misalignment": r"(?:des)?alinhamento|(?:mis)?alignment",
        "key": r"chavetas?|rasgo|keys?|keyways?",
        "spares": r"reposicao|sobressalentes?|spares?",
        "why": r"por ?que|pq|calcul\w+|chegou|menor|why|smaller|working|how did you",
        "others": r"outr[oa]s? (?:opc\w+|marcas?|modelos?|fabricantes?|linhas?|tipos?)|outr[oa]s?$"
        r"|alternativ\w+|(?:an)?other (?:options?|makes?|makers?|brands?|models?|lines?|one)"
        r"|(?:any|some)thing else|what else",
        "which": r"recomend\w+|indic\w+|resultado|qual (?:e )?(?:o )?(?:tamanho|modelo|acoplamento)"
        r"|recommend\w*|result|(?:what|which) (?:is the )?(?:size|model|coupling)",
        "adequate": r"serve|atende|adequate|good enough|will it (?:do|work)",
    }.items()
}


class ResultQuestion(NamedTuple):
    topic: str
    lines: tuple[str, ...] = ()
    """The product lines that it names, if any."""
    asks_for_a_limit: bool = False
    """Any figure in it is to be compared with the size, and is not a fact about the drive."""


def result_question(content: Content, text: str) -> ResultQuestion | None:
    if len(text) > _LONGEST_QUESTION or "@" in text:
        return None
    words = plain_words(text)
    if not (text.endswith("?") or _ASKING.match(words)):
        return None
    topic = next((name for name, pattern in _TOPICS.items() if pattern.search(words)), None)
    if _OWNING.search(words):
        return ResultQuestion("installed") if topic in ("installed", "adequate") else None
    lines = _lines_named(content, words)
    if lines and topic in (None, "others", "which", "adequate"):
        topic = "line"
    return ResultQuestion(topic, lines, bool(_LIMIT.search(words))) if topic else None


def _lines_named(content: Content, words: str) -> tuple[str, ...]:
    given = set(words.replace("blue flex", "blueflex").split())
    scores = {line: len(given & names) for line, names in _line_names(content).items()}
    best = max(scores.values(), default=0)
    return tuple(line for line, score in scores.items() if best and score == best)


@cache
def _line_names(content: Content) -> dict[str, frozenset[str]]:
    """The proper names in each line's title, such as Falk, Steelflex and T10, and its family."""
    return {
        line.id: frozenset(
            plain_words(word.replace("-", ""))
            for word in (*line.names["en"].split(), line.catalog.maker)
            if word[0].isupper()
        ).union(_FAMILY_WORDS.get(line.catalog.family, ()))
        for line in content.known_lines.values()
    }
