from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.i18n import LANGUAGES

MOST_TURNS = 45
LOAD = {"power": "30 kW", "speed": "1800 rpm"}
MESSAGES = [
    *("Não sei", "Pular", "voltar", "chega", "recomeçar", "revisar", "mais opções", "english"),
    *("falar com uma pessoa", "sim", "não", "4", "55", "1.750", "na verdade é 48", "bomba"),
    *("motor diesel", "carcaça 225S/M", "4 polos", "com inversor", "pico de 900 Nm", "500 kW"),
    *("na saída do redutor", "redução 1:25", "ponte rolante", "eixo do motor 10 mm", "{x}", ""),
    *("55 mm", "a segunda", "nenhuma dessas", "cv", "por que?", "1070T10", "na saída"),
    *("preço do 1070T10", "só a grade do 1050T", "equivalente ao Rotex 42", "placa apagada", "162"),
    *("e pro ventilador de 50 cv?", "outro item", "tira o item 1", "item 2", "copiar", "urgente"),
    *("1070T10 e 1080T10", "quebra todo mês", "como alinho?", "furo máximo do AX 50?", "enviar"),
    "motor elétrico 30 kW 1800 rpm bomba centrífuga, eixos 55 e 45 mm, gap 100 mm",
]
moves = st.lists(st.sampled_from(MESSAGES) | st.integers(0, 5), max_size=14)
forms = st.sampled_from([None, None, "pump-sheet", "taper-order"])


def wander(chat, move):
    """A number picks that button, where there is one."""
    if isinstance(move, str):
        chat.say(move)
    elif chat.labels:
        chat.say(chat.labels[move % len(chat.labels)])
    assert chat.field not in chat.answers
    assert 0 <= chat.view["progress"]["done"] <= chat.view["progress"]["total"]


@settings(max_examples=120)
@given(st.sampled_from(LANGUAGES), forms, moves, st.booleans())
def test_a_client_that_answers_by_field_always_reaches_the_end(
    new_chat, language, form, earlier, takes_first_choice
):
    chat = new_chat(language, form)
    for move in earlier:
        wander(chat, move)
    for _ in range(MOST_TURNS):
        if chat.question is None:
            break
        fallback = chat.labels[0] if takes_first_choice and chat.labels else "Não sei"
        wander(chat, LOAD.get(chat.field, fallback))
    assert chat.question is None


@settings(max_examples=60)
@given(moves, st.sampled_from([text for text in MESSAGES if text not in ("voltar", "english")]))
def test_back_restores_the_answers_and_the_question(new_chat, earlier, text):
    chat = new_chat()
    for move in earlier:
        wander(chat, move)
    answers, question = chat.answers, chat.question
    steps = len(chat.conversation.history)
    if len(chat.say(text).conversation.history) > steps:
        chat.say("voltar")
    assert (chat.answers, chat.field) == (answers, question and question["field"])
