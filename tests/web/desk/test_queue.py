import csv
import io
from datetime import timedelta

from assistant.store import consultations, inbox
from assistant.store.column_types import now
from tests.support.api import BLOWER, Customer
from tests.web.desk.test_inbox import listed, seed


def submitted(client, **answers):
    customer = Customer(client, language="en")
    customer.answer(**answers)
    customer.submit()
    return customer


def path_of(customer):
    return f"/desk/enquiries/{customer.id}"


def test_an_urgent_one_comes_first_until_it_is_answered(clerk, client, services):
    urgent = submitted(client, urgent=True)
    for _each in range(26):
        submitted(client)
    first = clerk.open("/desk/")
    assert listed(first) + listed(clerk.open(first.links["Older"])) == [1, *range(27, 1, -1)]
    clerk.submit(clerk.open(path_of(urgent)), "/reply", reply="On its way")
    assert listed(clerk.open("/desk/"))[0] == 27
    urgent.say("Still down")
    submitted(client)
    assert listed(clerk.open("/desk/"))[:2] == [1, 28]


def test_stages_are_counted_up_to_a_limit(clerk, enquiry, services):
    clerk.submit(clerk.open(enquiry), "/handling", stage="answered")
    seed(services, 2)
    assert "New 2 In progress 0 Answered 1" in clerk.open("/desk/").text
    seed(services, inbox.MOST_COUNTED)
    assert "New 999+" in clerk.open("/desk/").text


def test_only_the_first_to_take_it_gets_it(clerk, colleague, enquiry):
    late = colleague.open("/desk/")
    assert "Stage: New → In progress" in clerk.submit(clerk.open("/desk/"), "/take").text
    page = colleague.submit(late, "/take")
    assert (page.status, page.form("/handling")[1]["owner"]) == (409, "vendas")


def test_a_note_is_saved_with_the_stage(clerk, enquiry):
    page = clerk.submit(clerk.open(enquiry), "/handling", stage="answered", note="Called back")
    assert ("Called back" in page.text, "Stage: New → Answered" in page.text) == (True, True)


def test_a_won_enquiry_needs_a_reason_and_stays_won_when_the_customer_writes(
    clerk, enquiry, customer
):
    assert clerk.submit(clerk.open(enquiry), "/close", outcome="won", why=" ").status == 422
    clerk.submit(clerk.open(enquiry), "/close", outcome="won", why="Lead time")
    customer.say("When does it ship?")
    assert listed(clerk.open("/desk/?stage=new")) == [1]
    assert "Won · Lead time" in clerk.submit(clerk.open(enquiry), "/reply", reply="Today").text
    assert listed(clerk.open("/desk/?stage=closed")) == [1]


def test_search_covers_messages_and_pasted_text_and_ignores_signs_in_a_tag(clerk, client):
    customer = Customer(client, language="en")
    customer.say("it is for the xylophone plant")
    customer.answer(equipment_tag="BA-101")
    customer.submit()
    customer.say("the purchase order is 4500.123")
    clerk.create(company="Usina", pasted=" ".join(f"word{n}" for n in range(900)) + " VE 207")
    found = {
        q: listed(clerk.open(f"/desk/?q={q}"))
        for q in ("BA101", "ba+101", "xylophone", "4500123+ba-101", "ve-207+usina", "BA102")
    }
    assert list(found.values()) == [[1], [1], [1], [1], [2], []]


def test_a_row_names_the_maker_and_says_provisional(clerk, client):
    submitted(client, need="part", installed_model="Martin 1070T10")
    assert "1070T10 Provisional Martin Blue-Flex T10" in clerk.open("/desk/").text


def test_the_figures_and_their_export(clerk, client, services):
    def came_in(days, hours=None, **columns):
        customer, moment = submitted(client, **BLOWER), now() - timedelta(days=days)
        replied_at = hours and moment + timedelta(hours=hours)
        with services.database.writing() as connection:
            record = consultations.find(connection, customer.id)
            consultations.amend(
                connection, record, received_at=moment, replied_at=replied_at, **columns
            )

    came_in(2, 2, quoted_at=now(), outcome="won")
    came_in(3, 4, quoted_at=now(), outcome="lost", outcome_reason="=1+1")
    came_in(4, 30)
    came_in(5)
    came_in(40, 100)
    page = clerk.open("/desk/figures")
    for text in ("Enquiries 4 Without a reply: 1", "first reply 4 hr", "50% of", "Steelflex T31 4"):
        assert text in page.text
    assert "Enquiries 5 " in clerk.open(page.links["13 weeks"]).text
    data = clerk.client.get(page.links["Export (CSV)"]).data.decode("utf-8-sig")
    rows = list(csv.reader(io.StringIO(data)))
    assert ["Enquiries", "Total", "4", "3", "4", "2", "1", "1"] in rows
    assert rows[-1] == ["Why they were lost", "'=1+1", "1"]
