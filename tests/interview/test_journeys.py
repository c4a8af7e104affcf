import pytest

from assistant.i18n import translator
from assistant.sizing import select

DRIVE = [
    "driver",
    "driven",
    "power",
    "coupling_position",
    "speed",
    "driver_shaft",
    "driven_shaft",
    "shaft_gap",
]
WORDS = {
    "pt-BR": ["Motor elétrico", "soprador de lóbulos", "30 kW", "Sem redutor"],
    "en": ["Electric motor", "lobe blower", "30 kW", "No gearbox"],
}
PASTES = {
    "pt-BR": "Motor elétrico de 30 kW, 1800 rpm, soprador de lóbulos, eixo do motor 55 mm",
    "en": "Electric motor 30 kW at 1800 rpm driving a lobe blower, motor shaft 55 mm",
}


@pytest.mark.parametrize("language", WORDS)
def test_eight_answers_give_the_result_and_three_more_the_review(
    new_chat, blower, content, language
):
    chat = new_chat(language)
    chat.say(chat.labels[0])
    for field, text in zip(DRIVE, [*WORDS[language], "1800", "55", "45 mm", "100"], strict=True):
        assert (chat.field, chat.view["show_result"]) == (field, False)
        assert chat.view["progress"] == {"done": DRIVE.index(field), "total": 12}
        chat.say(text)
    assert chat.answers == blower(need="size").answers
    assert (chat.field, chat.view["show_result"]) == ("next_step", True)
    selection = select(content, chat.answers, translator(language))
    results = {result["line"]: result for result in selection["results"]}
    assert results["victory-n10"]["size"] == "89WU04"
    assert results[selection["recommended"]]["designation"] in chat.reply

    chat.say(chat.labels[0], "Manutenção", "Usina Exemplo", "compras@example.com")
    assert chat.question is None
    assert (chat.answers["contact_name"], chat.answers["company"]) == (
        "Manutenção",
        "Usina Exemplo",
    )
    assert chat.view["progress"] == {"done": 11, "total": 11}


@pytest.mark.parametrize("language", PASTES)
def test_a_pasted_drive_shows_a_result_although_questions_remain(new_chat, language):
    chat = new_chat(language).say(PASTES[language])
    assert (chat.field, chat.view["show_result"]) == ("coupling_position", True)
    assert "30 kW" in chat.reply
    assert "55 mm" in chat.reply


def test_the_result_shows_after_eight_answers_when_there_are_more_questions(new_chat):
    chat = new_chat().say("motor diesel", "6", "bomba centrífuga", "100 cv", "Sem redutor")
    chat.say("1800", "55")
    assert not chat.view["show_result"]
    chat.say("45")
    assert (chat.field, chat.view["show_result"]) == ("shaft_gap", True)


def test_an_unusable_answer_gets_the_reason_and_an_example(blower):
    chat = blower("driver_shaft").say("5000 mm")
    assert chat.field == "driver_shaft"
    assert "2.000 mm" in chat.reply
    assert chat.question["example"] in chat.reply


def test_what_is_not_understood_changes_nothing_and_gets_guidance(blower):
    chat = blower("power").say("blá blá blá")
    assert chat.field == "power"
    assert chat.question["example"] in chat.reply
    assert "equipe" in chat.say("qual o preço?").reply


def test_refining_asks_what_an_answer_made_necessary_and_returns_to_the_offer(blower):
    chat = blower().say("Refinar a seleção", "16", "Pular", "Não sei", "400 Nm")
    assert chat.field == "peak_kind"
    chat.say(chat.labels[2], "sim")
    assert chat.field == "max_speed"
    chat.say("2100", "chega")
    assert chat.field == "next_step"
    assert (chat.answers["peak_kind"], chat.answers["max_speed"]) == ("occasional", 2100)


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({"special_need": "overload"}, "limiter_layout"),
        ({"special_need": "disc_brake"}, "brake_duty"),
        ({"special_need": "disc_brake", "brake_duty": "holding"}, "holding_torque"),
        ({"special_need": "disc_brake", "brake_duty": "stopping"}, "brake_torque"),
        ({"special_need": "flywheel"}, "flywheel_size"),
        ({"driven": "main_hoist"}, "carries_people"),
        ({"driven": "reciprocating_compressor"}, "driven_flywheel"),
    ],
)
def test_a_question_that_changes_the_size_is_asked_when_called_for(blower, answers, field):
    assert blower(**answers).field == field


def test_a_chat_started_for_a_form_asks_just_what_it_lacks(blower):
    chat, asked = blower(form="pump-sheet", quantity=2), []
    while chat.field:
        asked.append(chat.field)
        chat.say("Pular")
    contact = ["contact_name", "company", "email", "phone", "address"]
    assert asked == ["hours_per_day", "comments", *contact]


def test_a_form_picked_at_the_end_follows_its_conditions(blower):
    chat = blower().say("Preencher formulário do fabricante", "Taper order")
    assert (chat.conversation.form, chat.field) == ("taper-order", "tapered_shaft")
    assert chat.say(chat.labels[0]).field == "contact_name"
    chat.say("voltar")
    assert chat.say(chat.labels[1]).field == "taper_diameter"
    assert chat.say("pular tudo").field == "contact_name"


def test_an_enquiry_with_no_size_can_be_handed_to_a_person(new_chat):
    chat = new_chat().say("Quero falar com um vendedor")
    assert chat.field == "phone"
    chat.say("Pular", "Pular", "compras@example.com")
    assert (chat.question, chat.view["show_result"]) == (None, False)
    assert chat.conversation.wants_person
    assert chat.say("Mais opções").field == "need"


def test_when_nothing_fits_the_reply_says_so(blower):
    assert "Ainda não consigo recomendar" in blower(driven="passenger_elevator").reply


def test_turns_that_cannot_change_the_size_do_not_select(blower, monkeypatch):
    chat = blower()
    monkeypatch.setattr("assistant.sizing.select", lambda *_: pytest.fail("selected"))
    chat.say("ajuda", "Pedir cotação", "Manutenção", "Pular", "compras@example.com")
    assert chat.question is None


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("quero um orçamento", "contact_name"),
        ("refinar", "hours_per_day"),
        ("the form, please", "form"),
        ("não quero cotação", "next_step"),
    ],
)
def test_the_next_step_can_be_asked_for_in_other_words(blower, text, field):
    assert blower().say(text).field == field


def test_an_introduction_is_not_part_of_the_name(blower):
    chat = blower().say("Pedir cotação", "Meu nome é Compras", "trabalho na Usina Exemplo")
    assert (chat.answers["contact_name"], chat.answers["company"]) == ("Compras", "Usina Exemplo")


def test_a_signature_fills_the_contact_details_at_once(blower):
    chat = blower().say("Pedir cotação", "Compras, compras@example.com")
    assert (chat.answers["contact_name"], chat.answers["email"]) == (
        "Compras",
        "compras@example.com",
    )


def test_editing_an_answer_recalls_its_value(blower):
    assert "30 kW" in blower().edit("power").reply


def test_no_gearbox_is_not_offered_once_a_ratio_is_known(new_chat):
    chat = new_chat().say("motor de 1750 rpm com redutor 1:25")
    assert (chat.field, len(chat.labels)) == ("coupling_position", 2)
