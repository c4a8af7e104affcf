"""Recognising what a customer says to the assistant, as opposed to about the drive.

A command is the whole message, in either language, so "Help Engenharia" is a company.
"""

import re
from typing import Literal

from assistant.text import fold

Command = Literal[
    "back",
    "english",
    "enough",
    "greeting",
    "help",
    "next_step",
    "no",
    "person",
    "portuguese",
    "restart",
    "review",
    "skip",
    "thanks",
    "unknown",
    "yes",
]

_LONGEST_COMMAND = 100
_PUNCTUATION = re.compile(r"[^\w/]+")
_HELLO = (
    r"(?:oi+|ola|opa|e ai|bom dia|boa tarde|boa noite"
    r"|hi|hello|hey|good (?:morning|afternoon|evening))"
)
_COURTESY = re.compile(
    rf"^(?:(?:{_HELLO}|ok|ah|hum+|desculp[ae]|sorry|por favor|please) )+"
    r"| (?:por favor|pfv?|please|pls|obrigad[oa]|thanks)$"
)
_WISH = (
    r"(?:(?:eu )?(?:quero|queria|prefiro|preciso(?: de)?|gostaria de|posso|pode|podemos|vamos"
    r"|da para) |(?:i )?(?:want|need|would like|d like|id like)(?: to)? |can (?:i|we|you) |lets )?"
)
_PERSON = (
    r"(?:(?:um |uma |o |a |an )?(?:pessoa(?: de verdade)?|humano|atendente|vendedora?|engenheir[oa]"
    r"|tecnic[oa]|especialista|(?:real )?person|human|agent|engineer|salesperson|representative)"
    r"|alguem|someone|somebody)"
)
_UNKNOWN = (
    r"(?:(?:eu |ainda |tambem |tb )*(?:nao|n|naum) (?:sei|lembro|conheco|faco ideia|tenho ideia"
    r"|tenho certeza|consigo medir|tenho como medir|tenho (?:essa|esta) (?:informacao|medida)"
    r"|tenho (?:esse|este) dado)|sei la|sei nao|sem ideia|desconheco"
    r"|(?:i )?(?:really |still )?(?:dont|do not) (?:know|remember)|(?:i have )?no (?:idea|clue)"
    r"|(?:im |i am )?not sure|(?:i )?(?:cant|cannot) measure|dunno|idk|unknown)"
)
_SPEAK = r"(?:(?:falar|fale|fala|responda|mudar|mude|trocar|speak|switch|change|continue) )?"
_PATTERNS: dict[Command, str] = {
    "unknown": rf"{_UNKNOWN}(?: (?:nao|dizer|informar|ainda|isso|tambem|it|that|yet|either))?",
    "back": rf"{_WISH}(?:volt(?:ar?|e)(?: (?:uma|a) pergunta| atras)?|(?:pergunta )?anterior"
    r"|desfazer|errei|(?:go )?back|undo|previous(?: question)?)",
    "enough": rf"{_WISH}(?:(?:ja )?chega(?: de perguntas?)?|basta|parar?|(?:e )?so isso|terminar"
    r"|pul(?:ar?|e) (?:tudo|todas|o resto)|finalizar|(?:thats )?enough(?: questions)?|stop|finish"
    r"|skip (?:all|everything|the rest)|no more questions|thats all|(?:im )?done)",
    "skip": rf"{_WISH}(?:pul(?:ar?|e|o)(?: (?:essa|esta)(?: pergunta)?)?|proxim[ao](?: pergunta)?"
    r"|pass(?:o|ar?)|depois|nao (?:informar|dizer)|nao quero (?:informar|dizer)|nao se aplica|n/a"
    r"|tanto faz|skip(?: (?:it|this|that)(?: one| question)?)?|next(?: question)?|pass|later"
    r"|(?:id |i would )?rather not(?: say)?|not applicable)",
    "help": rf"{_WISH}(?:(?:me )?ajud(?:ar?|e)|socorro|nao entendi|como assim|explica(?:r)?"
    r"|o que e isso|como (?:eu )?(?:meco|medir)(?: isso)?|onde (?:eu )?(?:vejo|acho|encontro)"
    r"(?: isso)?|por ?que|help(?: me)?|i (?:dont|do not) understand|what do you mean|explain|why"
    r"|what(?:s| is) (?:that|this)|how do i measure(?: it| that)?|where do i find (?:it|that))",
    "restart": rf"{_WISH}(?:recomecar|reiniciar|comecar (?:tudo )?(?:de novo|do zero|novamente)"
    r"|nova consulta|start (?:again|over)|restart|reset)",
    "person": rf"{_WISH}(?:(?:falar|conversar) com |chamar? |(?:talk|speak|chat) (?:to|with) )?"
    rf"{_PERSON}|atendimento(?: humano)?",
    "review": rf"{_WISH}(?:(?:revisar|rever|conferir)(?: (?:as |minhas )*respostas)?|revisao"
    r"|(?:ver o )?resumo|review(?: (?:my |the )?answers)?|summary)",
    "next_step": r"(?:mais|outras) opcoes|menu|(?:more|other) options",
    "english": rf"{_WISH}(?:do you )?{_SPEAK}(?:(?:em|para|pra|in|to) (?:o )?)?(?:ingles|english)",
    "portuguese": rf"{_WISH}(?:do you )?{_SPEAK}(?:(?:em|para|pra|in|to) (?:o )?)?portuguese?",
    "greeting": rf"(?:{_HELLO}|tudo bem|tudo bom|how are you)(?: there| tudo bem| tudo bom)?",
    "thanks": r"(?:muito )?obrigad[oa]|valeu|brigad[oa]|grat[oa]|(?:many )?thanks|thank you"
    r"(?: very much)?",
    "yes": r"s|sim|tem|tenho|isso(?: mesmo)?|pode(?: ser| usar)?|certo|confirmo|beleza|ok(?:ay)?"
    r"|y|yes|yeah|yep|sure|right|correct|use it",
    "no": r"n|nao(?: tem| ha| tenho| precisa| existe)?|nenhuma?|nada|no|nope|none|nothing",
}
_COMMANDS = {command: re.compile(pattern) for command, pattern in _PATTERNS.items()}
_STARTS_UNKNOWN = re.compile(rf"{_UNKNOWN}\b")
_INTRODUCTION = re.compile(
    r"^(?:(?:o )?meu nome [eé]|me chamo|(?:eu )?sou (?:[oa]|d[oa])|aqui [eé] [oa]|trabalho n[oa]"
    r"|(?:a )?empresa [eé]|my name is|i['’]?m(?: with| from)?|i am(?: with| from)?"
    r"|i work (?:at|for))\s+(?=\S)",
    re.IGNORECASE,
)
_CORRECTION = re.compile(
    r"\W*(?:(?:n[aã]o|no|ops|opa|oops|desculp[ae]|sorry|ah)\W+)*"
    r"(?:na verdade|na real|ali[aá]s|corrigindo|corre[cç][aã]o|quer dizer|quis dizer|digo|errei"
    r"|me enganei|actually|correction|i meant?|make (?:it|that)|my mistake|ops|oops)\b[\s,:;.!]*"
    r"(?P<copula>(?:[eé]|eh|s[aã]o|era|eram|it['’]?s|it is|it was|they are)\s+(?:de\s+)?)?"
    r"(?P<rest>.+)",
    re.IGNORECASE | re.DOTALL,
)


def plain_words(text: str) -> str:
    """Lower-case words without accents or punctuation."""
    return _PUNCTUATION.sub(" ", re.sub("['’]", "", fold(text))).strip()


def recognise(text: str) -> Command | None:
    if len(text) > _LONGEST_COMMAND:
        return None
    if set(text.strip()) == {"?"}:
        return "help"
    words = plain_words(text)
    for candidate in (words, _COURTESY.sub("", words)):
        for command, pattern in _COMMANDS.items():
            if pattern.fullmatch(candidate):
                return command
    return None


def admits_not_knowing(text: str) -> bool:
    """As in "não sei a potência", which may still go on to state something."""
    return bool(_STARTS_UNKNOWN.match(_COURTESY.sub("", plain_words(text[:_LONGEST_COMMAND]))))


def without_introduction(text: str) -> str:
    """A name or a company, less any "meu nome é" or "I work at"."""
    return _INTRODUCTION.sub("", text)


def split_correction(text: str) -> tuple[str, bool] | None:
    """What follows "na verdade" or "actually", and whether "é" or "it is" introduced it."""
    found = _CORRECTION.match(text) if len(text) <= 4 * _LONGEST_COMMAND else None
    return (found["rest"], bool(found["copula"])) if found else None
