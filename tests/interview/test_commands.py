import pytest

from assistant.i18n import LANGUAGES, translator
from assistant.interview.intents.commands import recognise
from assistant.interview.replies.presentation import SUGGESTIONS


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("NAO SEI.", "unknown"),
        ("I don’t know", "unknown"),
        ("também não sei", "unknown"),
        ("pode voltar, por favor?", "back"),
        ("pula essa", "skip"),
        ("chega de perguntas", "enough"),
        ("?", "help"),
        ("can I talk to a human please", "person"),
        ("Bom dia, quero falar com um atendente", "person"),
        ("começar de novo", "restart"),
        ("in English", "english"),
        ("português", "portuguese"),
        ("Boa tarde!", "greeting"),
        ("Help Engenharia", None),
        ("Volta Redonda", None),
        ("Precisa voltar a operar na sexta", None),
        ("skip hoist", None),
        ("o motor não para", None),
    ],
)
def test_only_a_whole_message_is_a_command(text, command):
    assert recognise(text) == command


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("command", SUGGESTIONS)
def test_a_suggestions_label_is_its_command(language, command):
    assert recognise(translator(language)(SUGGESTIONS[command])) == command


def test_back_undoes_answers_one_by_one_but_not_chatter(new_chat):
    chat = new_chat().say("Motor elétrico", "bomba centrífuga", "ajuda", "obrigado", "voltar")
    assert (chat.field, chat.answers) == ("driven", {"driver": "electric_motor"})
    assert chat.say("voltar", "voltar").answers == {}


def test_starting_again_can_be_undone(blower):
    chat = blower().say("recomeçar")
    assert (chat.field, chat.answers) == ("need", {})
    chat.say("voltar")
    assert (chat.field, chat.answers) == ("next_step", blower().answers)


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("O que é fator de serviço?", "margem que multiplica"),
        ("oq e fator de servico", "margem que multiplica"),
        ("what does DBSE mean?", "vão livre"),
        ("chaveta?", "barrinha de aço"),
    ],
)
def test_a_term_is_explained_and_the_question_stays(blower, question, words):
    chat = blower("power").say(question)
    assert words in chat.reply
    assert chat.field == "power"


def test_a_comment_keeps_words_that_sound_like_commands(blower):
    comment = "Na verdade não sei se dá para voltar a usar o motor antigo. Ajuda?"
    chat = blower(form="pump-sheet", hours_per_day=8).say("2", comment)
    assert chat.answers["comments"] == comment


def test_a_language_change_rewords_the_reply_and_loses_nothing(new_chat):
    chat = new_chat().say("motor elétrico de 7,5 cv")
    answers = chat.answers
    chat.change(language="en")
    assert "Power: 7.5 cv" in chat.reply
    assert (chat.question["text"], chat.answers) == ("Which machine is being driven?", answers)
    assert chat.say("português").question["text"] == "Qual é a máquina acionada?"


def test_a_language_change_rewords_the_reason_for_no_size(blower):
    changed = blower(driven="passenger_elevator").change(language="en")
    assert changed.reply == blower(driven="passenger_elevator", language="en").reply
