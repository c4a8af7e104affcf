import pytest


# The Victory catalog's example: 30 kW at 1800 rpm is 159.2 N·m, and takes an 89WU04, which is
# rated 306 N·m and bored up to 60 mm.
@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("por que esse tamanho?", "159,2 N·m"),
        ("why this size?", "159,2 N·m"),
        ("por quê?", "159,2 N·m"),
        ("tem outra opção?", "Estes também atendem"),
        ("what about Victory?", "89WU04N10"),
        ("e da Acriflex?", "Não posso recomendar o Acriflex"),
        ("tem de lâminas?", "Estes atendem"),
        ("qual o furo máximo do Victory N10?", "máximo de 60 mm"),
        ("quanto torque o N10 aguenta?", "306 N·m"),
        ("quanto pesa?", " kg"),
        ("me manda o PDF", "botão PDF"),
        ("o meu serve?", "código"),
        ("aguenta 3600 rpm?", "1.800 rpm, máximo"),
    ],
)
def test_a_question_about_the_result_is_answered_and_changes_nothing(blower, question, words):
    chat = blower()
    before = chat.answers
    assert words in chat.say(question).reply
    assert (chat.answers, chat.field) == (before, "next_step")


def test_a_question_that_states_something_is_taken_as_a_change(blower):
    assert blower().say("tem outra opção sem graxa?").answers["no_lubrication"]


def test_alternatives_leave_out_what_the_customer_ruled_out(blower):
    reply = blower(no_lubrication=True).say("tem outra opção?").reply
    assert "•" in reply
    assert "Steelflex" not in reply


def test_before_there_is_a_size_the_answer_is_promised(new_chat):
    assert "assim que" in new_chat(speed=1750).say("quanto pesa?").reply


def test_a_question_in_a_comment_stays_a_comment(blower):
    text = "Quanto pesa? Favor voltar a ligar, são 2 de 50 cv"
    chat = blower(form="pump-sheet", quantity=2, hours_per_day=8).say(text)
    assert (chat.answers["comments"], chat.answers["power"]["value"]) == (text, 30)


def test_an_answer_follows_a_change_of_language(blower):
    chat = blower().say("por que esse tamanho?").change(language="en")
    assert chat.reply == blower().change(language="en").say("why this size?").reply
    assert "Running torque" in chat.reply
