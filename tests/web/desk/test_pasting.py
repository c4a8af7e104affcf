import pytest

THREE = """Please quote:
1) Centrifugal pump BA-101, 20 hp, 1750 rpm, shafts 42 and 38 mm
2) Lobe blower, 30 or 37 kW, 1800 rpm, shafts 55 and 45 mm
3) 2 pcs 1070T10, bores 55 and 60 mm"""


def paste(clerk, text):
    return clerk.submit(clerk.open("/desk/enquiries/new"), "/new", action="paste", pasted=text)


def exported(clerk, page):
    return clerk.client.get(f"{page.path}/export.json").json


def test_three_pasted_items_become_three_items(clerk):
    page = clerk.submit(paste(clerk, THREE), "/new", action="save", **{"further-0-0": "1"})
    pump, blower, part = (item["answers"] for item in exported(clerk, page)["items"])
    assert (pump["power"]["value"], pump["driver_shaft"]["value"]) == (20, 42)
    assert (blower["power"]["value"], blower["driver_shaft"]["value"]) == (37, 55)
    assert (part["installed_model"], part["quantity"], "power" in part) == ("1070T10", 2, False)


def test_saving_with_a_doubt_open_warns_first_and_records_it(clerk):
    warned = clerk.submit(paste(clerk, THREE), "/new", action="save")
    assert (warned.status, "still open: Item 2, Power" in warned.text) == (422, True)
    page = clerk.submit(warned, "/new", despite_doubts="1")
    assert "Saved it with these doubts open" in page.text
    assert len(exported(clerk, page)["items"]) == 3


def test_typing_the_value_settles_a_doubt_and_an_item_can_be_left_out(clerk):
    page = paste(clerk, "Centrifugal pump, 1750 rpm, motor of 20 or 25 hp")
    assert clerk.submit(page, "/new", action="save").status == 422
    assert clerk.submit(page, "/new", action="save", power="30 hp").status == 200
    page = clerk.submit(paste(clerk, THREE), "/new", action="save", **{"further-0": ""})
    assert len(exported(clerk, page)["items"]) == 2


@pytest.mark.parametrize(
    ("text", "email"),
    [
        ("To: Exemplo <VENDAS@example.org>\nFrom: compras@example.com", "compras@example.com"),
        ("From: balcao@example.org\n\nplease answer to compras@example.com", "compras@example.com"),
        ("Write to subvendas@example.org.br", "subvendas@example.org.br"),
        ("Regards,\nAcoplamentos Exemplo Ltda\nvendas@example.org\nPhone: (19) 3555-0100", ""),
    ],
)
def test_the_sellers_own_details_are_never_the_customers(make_app, hire, text, email):
    app = make_app(
        seller_name="Acoplamentos Exemplo",
        seller_email="vendas@example.org",
        seller_website="www.example.org",
        seller_phone="+55 19 3555-0100",
    )
    boxes = paste(hire(app), f"{text}\n\nPump of 20 hp").form("/new")[1]
    assert (boxes["email"], boxes["phone"], boxes["company"]) == (email, "", "")


def test_staff_add_and_remove_an_item(clerk, enquiry, customer):
    form = clerk.open(f"{enquiry}/edit?item=new")
    assert clerk.submit(form, "/edit", action="save").status == 422
    page = clerk.submit(form, "/edit", action="save", need="part", installed_model="1070T10")
    assert "Item 2 · A whole coupling" in page.text
    page = clerk.submit(clerk.open(enquiry), "/remove_item")
    assert [item["id"] for item in exported(clerk, page)["items"]] == ["2"]
    assert customer.state()["answers"]["driven"] == "lobe_blower"


def test_poles_and_frame_give_the_usual_values_with_no_driver_set(clerk):
    page = clerk.submit(
        clerk.open("/desk/enquiries/new"), "/new", action="check", poles="4", motor_frame="132M"
    )
    # IEC 60072 gives frame 132 a 38 mm shaft.
    assert "for this motor it is usually 38 mm" in page.text
