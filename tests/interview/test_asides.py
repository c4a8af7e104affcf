"""What customers say beside the answer that was asked for."""

import pytest

from assistant.i18n import translator
from assistant.sizing import describe_item, select
from tests.interview.test_customers import mm

FAN = "centrifugal fan 10 hp 1160 rpm"


@pytest.mark.parametrize(
    ("text", "name", "company"),
    [
        ("Sandra Moura, da Papelão Exemplo", "Sandra Moura", "Papelão Exemplo"),
        ("Sandra Moura, Da Vinci Exemplo", "Sandra Moura", "Da Vinci Exemplo"),
        ("Renata, compras da Cerâmica Exemplo", "Renata", "Cerâmica Exemplo"),
        ("Cida, meu numero é 35 95555-0177", "Cida", None),
        ("19 95555-0142 falar com Valdir", "Valdir", None),
    ],
)
def test_filler_is_no_part_of_a_name(new_chat, text, name, company):
    answers = new_chat().say("preço de 2 peças 1070T10, furos 55 e 60", text).answers
    assert (answers["contact_name"], answers.get("company")) == (name, company)


def test_what_comes_with_an_address_is_kept(new_chat):
    chat = new_chat("en").say("price of 2 x 1070T10, bores 55 and 60 mm", "Ann", "Sample Mill")
    chat.say("ann@example.com. ship to Peoria IL, need them by the 15th")
    assert chat.answers["email"] == "ann@example.com"
    assert "Peoria" in f"{chat.conversation.open_points} {chat.answers.values()}"


@pytest.mark.parametrize(
    "text",
    [
        "nao precisa de espaçador",
        "ainda nao montei, posso deixar como precisar",
        "ainda não definida, pode ser a padrão do acoplamento",
        "I can slide the pump wherever it needs to be",
    ],
)
@pytest.mark.parametrize("before", [(), ("Não sei",)])
def test_a_gap_that_is_free_is_not_asked_again(blower, before, text):
    chat = blower("shaft_gap").say(*before, text)
    assert (chat.field, chat.answers["coupling_style"]) == ("next_step", "close")
    assert chat.answers["driven"] == "lobe_blower"


@pytest.mark.parametrize(
    ("text", "speed"),
    [("na placa ta 3530", 3530), ("aqui marca 1.750", 1750), ("tem 10 anos", None)],
)
def test_a_sentence_may_lead_up_to_the_value(blower, text, speed):
    assert blower("speed").say(text).answers.get("speed") == speed


def test_a_question_on_bores_says_which_size_takes_the_shaft(new_chat):
    # Falk Steelflex T10: the 1080T is bored to 80 mm at most, and the 1090T to 95.
    chat = new_chat().say("quanto de torque aguenta o 1080T10?", "e o furo maximo? meu eixo é 85")
    assert "grosso demais" in chat.reply
    assert "1090T" in chat.reply
    assert "95 mm" in chat.say("e o 1090T10?").reply
    assert chat.answers == {}


def test_figures_come_in_inches_when_asked(new_chat):
    chat = new_chat("en").say("what is the max bore of a 1080T10?", "can I get that in inches?")
    assert "80 mm (3.15 in)" in chat.reply
    assert chat.say("thats all").field == "need"


def test_the_lowest_temperature_is_not_the_highest(new_chat):
    reply = new_chat("en").say("what is the minimum temperature of a 89WU04N10?").reply
    assert "Lowest temperature: -40 °C" in reply.replace("−", "-")


@pytest.mark.parametrize(
    "text",
    [
        "ja é a terceira grade que estoura esse ano, é um 1060T10. o que pode ser?",
        "we keep shearing grids on our hammer mill, 1070T10, 4th one since june",
    ],
)
def test_a_repeated_failure_is_no_order(new_chat, text):
    chat = new_chat().say(text)
    assert "desalinhamento" in chat.reply
    assert chat.field != "driver_shaft"


def test_nothing_smaller_replaces_an_adequate_coupling_on_unknown_shafts(new_chat, content):
    chat = new_chat().say("o acoplamento vive quebrando", "1040T10", "bomba centrífuga 20cv 1750")
    answers, _ = content.vocabulary.active(chat.answers), translator("en")
    item = describe_item(content, answers, select(content, answers, _), _)
    assert item["designation"] == "1040T10"


def test_a_machine_that_owns_a_shaft_is_not_asked_again(new_chat):
    chat = new_chat("en").say("centrifugal exhaust fan 10hp 1160 rpm")
    machine = chat.answers["driven"]
    chat.say("1 5/8 and the fan is 1 7/16")
    assert (chat.field, chat.answers["driven"]) == ("shaft_gap", machine)


def test_the_gap_can_be_that_of_the_other_item(blower):
    chat = blower().say(f"also a {FAN}, shafts 42 and 38 mm", "same as the blower")
    assert (chat.answers["driven"], chat.answers["shaft_gap"]) == ("centrifugal_fan", mm(100))


def test_just_the_one_is_a_quantity(new_chat):
    assert new_chat("en").say("only the grid for a 1050T", "just the one").answers["quantity"] == 1


def test_old_hubs_cannot_be_kept(new_chat):
    chat = new_chat("en").say(f"equivalent to a Lovejoy L110 on a {FAN}, shafts 42 and 38 mm")
    assert "both hubs" in chat.say("is it a drop in for the L110 or do I need both hubs?").reply
    assert len(chat.conversation.items) == 1


def test_a_standard_that_is_asked_about_goes_on_the_form(blower):
    assert "NR-12" in blower().say("O acoplamento atende NR-12?").answers["product_notes"]


def test_whoever_asks_whom_to_call_is_asked_only_for_a_contact(new_chat):
    chat = new_chat("en").say("mill is down and I need a coupling today, who can I call")
    assert chat.view["stage"] == "contact"


def test_another_spare_is_the_part_that_it_names(new_chat):
    chat = new_chat().say("preciso da borracha do AX 50", "2", "e a tampa do 1060T10 tb")
    assert (chat.answers["spare_part"], chat.answers["installed_model"]) == ("cover", "1060T10")


def test_a_bare_size_is_of_the_type_in_view(new_chat):
    assert "95 mm" in new_chat().say("qual o furo máximo do 1080T10?", "e do 1090?").reply


def test_a_pair_of_numbers_is_no_speed(blower):
    answers = blower("speed", "driver_shaft", "driven_shaft").say("38 e 28").answers
    assert "speed" not in answers


def test_one_clause_answers_while_another_tells_more(blower):
    chat = blower("driver_shaft", "driven_shaft", language="en")
    chat.say("stub shaft off the flywheel is 1 3/4, blower is inch and a half")
    assert chat.answers["driver_shaft"] == {"value": 1.75, "unit": "in"}


def test_the_count_that_heads_a_list_is_no_open_point(new_chat):
    text = f"Preciso de acoplamento pra 2 equipamentos:\n1) bomba centrifuga 20cv 3500rpm\n2) {FAN}"
    assert new_chat().say(text).conversation.open_points == ()


def test_a_caliper_in_inches_is_believed(new_chat):
    chat = new_chat("en").say("coupling broke, can't read any numbers on it", "Steel grid")
    answers = chat.say("about 5 3/4 across", "2.375").answers
    assert answers["installed_hub_length"] == {"value": 2.375, "unit": "in"}


def test_an_email_given_for_the_company_ends_the_questions(new_chat):
    chat = new_chat("en").say("price of 2 x 1070T10, bores 55 and 60 mm", "Sam", "sam@example.com")
    assert chat.question is None


def test_one_message_gives_each_item_its_own_bores(new_chat):
    chat = new_chat("en").say("Please quote: 1040T10 x2, 1070T10 x1, 1050T20 x3")
    chat.say("1040 is 1-1/8 x 1-3/8, the 1070 is 2-1/8 x 2-3/8, 1050s rough bore")
    items = [each.answers for each in chat.conversation.items]
    assert [each.get("driven_shaft", {}).get("value") for each in items] == [1.375, 2.375, None]
    assert [each.get("driver_hub_finish") for each in items] == [None, None, "pilot"]


def test_not_knowing_counts_for_the_item_that_was_asked_about(blower):
    chat = blower("shaft_gap").say("nao sei. e pro compressor de parafuso de 75cv 3560rpm?")
    assert ["shaft_gap" in each.skipped for each in chat.conversation.items] == [True, False]


@pytest.mark.parametrize(
    ("text", "need"),
    [
        ("projeto de um agitador, precisa de graxa grau alimentício", "size"),
        ("O 1040T10 da bomba não dura nem 3 meses, a grade parte", "replace"),
        ("preciso da grade do 1050T, vive quebrando", "spare"),
        ("got a Lovejoy L110, what do you have that crosses to it", "replace"),
    ],
)
def test_to_speak_of_a_part_is_not_to_order_it(new_chat, text, need):
    assert new_chat().say(text).answers.get("need", "size") == need


def test_a_code_in_a_question_is_not_the_installed_one(new_chat):
    chat = new_chat().say("o 1040T10 vive quebrando", "bomba centrífuga 20cv 1750")
    chat.say("o eixo do motor é 42 e da bomba 32. é pra trocar pelo 1020T10?")
    assert chat.answers["installed_model"] == "1040T10"


def test_the_overall_length_is_two_hubs_and_the_gap(new_chat):
    # 2 × 63.5 + 3
    assert "130 mm" in new_chat("en").say("what is the total length of the 1060T20?").reply


def test_two_figures_asked_together_both_come(new_chat):
    reply = new_chat().say("qual torque aguenta o 1080T10 e até quantos rpm?").reply
    assert all(figure in reply for figure in ("2.050", "3.600"))


def test_no_soft_start_is_promised(blower):
    reply = blower(language="en").say("will that give me the soft start of a fluid coupling?").reply
    assert "None of our couplings gives a soft start" in reply


@pytest.mark.parametrize(("language", "word"), [("pt-BR", "triturador"), ("en", "shredder")])
def test_a_generic_name_does_not_pick_the_one_machine_that_bears_it(new_chat, language, word):
    assert "driven" not in new_chat(language).say(f"{word}, 15 kW").answers


def test_a_fitter_is_not_asked_about_the_drive_and_can_ask_for_the_manual(new_chat):
    chat = new_chat("en").say("putting a new 1050T20 on a pump, how far apart do the hubs go?")
    assert (chat.field, "3 mm" in chat.reply) == ("need", True)
    chat.say("just have them send me that manual, dale@example.com")
    assert chat.answers["email"] == "dale@example.com"
    assert all(word in " ".join(chat.conversation.open_points) for word in ("manual", "1050T20"))


def test_no_and_then_direct_is_no_gearbox(blower):
    chat = blower("coupling_position", language="en").say("no its direct")
    assert chat.answers["coupling_position"] == "direct"


@pytest.mark.parametrize("lead", ["coloca tambem um pra", "agora a", ""])
def test_a_drive_with_other_shafts_never_overwrites_a_part(new_chat, lead):
    chat = new_chat().say("2 acoplamentos 1050T10 furo 38 e 42")
    part = chat.conversation.items[0].answers
    chat.say(f"{lead} esteira transportadora, motor 20cv 1760 rpm, eixos 42 e 40".strip())
    assert chat.conversation.items[0].answers == part


def test_the_one_number_from_a_caliper_is_what_was_asked(new_chat):
    chat = new_chat().say("estourou o acoplamento, nao tem codigo", "Grade de aço")
    answers = chat.say("deu 162 na tampa", "cada cubo tem 76").answers
    assert (answers["installed_hub_length"], "driver_shaft" in answers) == (mm(76), False)


def test_the_other_shafts_size_never_answers_for_this_one(blower):
    chat = blower("driver_shaft", "driven_shaft", language="en", driven="centrifugal_pump")
    chat.say("stub shaft off the flywheel is inch and three quarters, pump is 1 5/8")
    assert chat.answers.get("driver_shaft") in (None, {"value": 1.75, "unit": "in"})
