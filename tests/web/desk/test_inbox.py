import re
from datetime import UTC, datetime

import pytest

from assistant.interview import Conversation
from assistant.services.desk import inbox
from assistant.store import consultations
from tests.support.api import BLOWER, Customer

REFERENCE = re.compile(r"\d{4}-\d{6}")


def listed(page):
    return [int(text[5:]) for text in page.links if REFERENCE.fullmatch(text)]


def seed(services, count):
    """All at one moment, so that only the number tells them apart."""
    moment = datetime(2026, 3, 1, 2, 30, tzinfo=UTC)
    columns = {"language": "en", "conversation": Conversation("en").to_json()}
    with services.database.writing() as connection:
        for _each in range(count):
            consultations.create(connection, moment, received_at=moment, **columns)


def test_a_row_shows_the_customer_the_drive_and_the_stage(clerk, enquiry, customer):
    selection = customer.state()["selection"]
    page = clerk.open("/desk/")
    row = "Mineração São João Lobe blower 30 kW · 1,800 rpm {designation} {name} New"
    assert row.format(**selection["results"][0]) in page.text
    assert enquiry in page.links.values()


def test_dates_are_in_the_sellers_time_zone(clerk, services):
    seed(services, 1)
    assert 'title="28/02/2026 23:30"' in clerk.open("/desk/?lang=pt-BR").response.text


def test_search_ignores_case_and_accents_and_has_no_wildcards(clerk, enquiry):
    clerk.create(company="Açúcar 100%")
    found = {q: listed(clerk.open(f"/desk/?q={q}")) for q in ("SAO+joão", "%25", "_", "%00zz")}
    assert found == {"SAO+joão": [1], "%25": [2], "_": [], "%00zz": []}


def test_filters_combine(clerk, enquiry):
    clerk.submit(clerk.create(company="No drive yet"), "/handling", stage="answered")
    expected = {
        "": [2, 1],
        "stage=new": [1],
        "owner=vendas": [2],
        "owner=-": [1],
        "engineer=1": [2],
        "engineer=1&stage=new": [],
        "stage=x&owner=%00&page=older-29999999999999999999-1": [2, 1],
    }
    assert {query: listed(clerk.open(f"/desk/?{query}")) for query in expected} == expected


def test_a_customer_who_asks_for_a_person_stands_out(clerk, enquiry, client):
    asking = Customer(client, language="en")
    asking.answer(**BLOWER, email="compras@example.com")
    asking.say("Talk to a person")
    asking.submit()
    rows = [found.get("class") for tag, found in clerk.open("/desk/").tags if tag == "tr"]
    assert rows[1:] == ["for-engineer", ""]


def test_paging_misses_and_repeats_nothing_while_enquiries_arrive(clerk, services):
    seed(services, 55)
    first = clerk.open("/desk/?stage=new")
    seed(services, 1)
    second = clerk.open(first.links["Older"])
    third = clerk.open(second.links["Older"])
    assert listed(first) + listed(second) + listed(third) == list(range(55, 0, -1))
    assert "Newer" not in first.links
    assert "Older" not in third.links
    assert listed(clerk.open(third.links["Newer"])) == listed(second)
    assert "stage=new" in third.links["Newer"]


@pytest.mark.parametrize("query", ["", "&q=USINA"])
def test_unsent_chats_are_found_only_by_their_filter(clerk, customer, client, query):
    customer.answer(company="Usina Aurora")
    Customer(client)
    assert listed(clerk.open(f"/desk/?{query}")) == []
    page = clerk.open(f"/desk/?stage=unsent{query}")
    assert (listed(page), "Usina Aurora" in page.text) == ([1], True)


def test_a_search_of_unsent_chats_goes_on_over_pages(clerk, client, monkeypatch):
    monkeypatch.setattr(inbox, "_UNSENT_SEARCHED_AT_ONCE", 2)
    for company in ("Usina", "Mina", "Porto"):
        Customer(client).answer(company=company)
    page = clerk.open("/desk/?stage=unsent&q=usina")
    assert (listed(page), listed(clerk.open(page.links["Older"]))) == ([], [1])
