import base64
import io

from PIL import Image
from playwright.sync_api import expect

from tests.browser.chat import PHONE
from tests.support.files import DRIVES, from_a_phone, needs_ocr, picture_of, xlsx_of
from tests.support.plates import photo

_HAND_OVER = """(target, [kind, name, text]) => {
  const data = new DataTransfer();
  data.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
  const details = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
  target.dispatchEvent(new (kind === "paste" ? ClipboardEvent : DragEvent)(kind, details));
}"""


def choose(chat, name, data, kind="image/jpeg"):
    with chat.page.expect_file_chooser() as chooser:
        chat.button(chat.wording("attach")).click()
    chooser.value.set_files({"name": name, "mimeType": kind, "buffer": data})


def hand_over(chat, kind, name, data):
    chat.entry.evaluate(_HAND_OVER, [kind, name, base64.b64encode(data).decode()])


@needs_ocr
def test_a_plate_is_photographed_confirmed_and_sized_on_a_phone(embed, axe_violations):
    chat, (motor, data) = embed(PHONE, "pt-BR").open(), photo("brazilian", 0)
    assert (motor.kw, motor.rpm) == (22, 1185)
    choose(chat, "placa.jpg", data)
    expect(chat.page.locator(".photo-frame canvas")).to_be_in_viewport(ratio=1, timeout=40_000)
    boxes = chat.page.locator(".seen-row input")
    assert [box.input_value() for box in boxes.all()] == ["22 kW", "1.185 rpm", "180L"]
    expect(chat.button("Sim, está certo")).to_be_in_viewport(ratio=1)
    assert axe_violations(chat.page) == []
    boxes.nth(1).fill("1180")
    chat.tap("Sim, está certo")
    expect(chat.replies.last).to_contain_text("1.180 rpm")
    chat.say("bomba centrífuga, sem redutor, eixo do motor 48 mm, eixo da bomba 42 mm, folga 5 mm")
    # 22 kW at 1,180 rpm is 178 N·m.
    expect(chat.lead).to_be_visible()
    expect(chat.lead).to_contain_text("178")


def test_a_large_photo_goes_smaller_and_upright_and_can_be_removed(chat):
    large = picture_of(size=(4000, 3000), exif=from_a_phone(orientation=6)) + bytes(3_000_000)
    with chat.page.expect_response("**/attachments", timeout=40_000) as sent:
        choose(chat, "IMG_1.jpg", large)
    expect(chat.page.locator(".file canvas.dressing")).to_be_visible()
    (entry,) = sent.value.json()["attachments"]
    token = {"Authorization": sent.value.request.headers["authorization"]}
    kept = chat.page.request.get(f"{sent.value.url}/{entry['id']}", headers=token).body()
    assert Image.open(io.BytesIO(kept)).size == (1920, 2560)
    chat.page.reload()
    chat.open()
    expect(chat.page.locator(".file canvas")).to_be_visible()
    chat.tap("Remove IMG_1.jpg")
    expect(chat.page.locator(".file canvas")).to_have_count(0)
    assert chat.page.request.get(f"{sent.value.url}/{entry['id']}", headers=token).status == 404


def test_files_can_be_dropped_and_pasted_and_a_refusal_is_shown(chat):
    hand_over(chat, "drop", "lista.xlsx", xlsx_of(DRIVES))
    expect(chat.page.locator(".log")).to_contain_text("3 items")
    hand_over(chat, "paste", "eixo.dwg", b"AC1032" + bytes(range(256)))
    expect(chat.button("Remove eixo.dwg")).to_be_visible()
    hand_over(chat, "drop", "vazio.pdf", b"")
    expect(chat.page.get_by_role("alert")).to_contain_text("The file is empty.")


def test_a_file_is_sent_again_after_the_network_fails(chat):
    chat.page.route("**/attachments", lambda route: route.abort(), times=1)
    hand_over(chat, "drop", "eixo.dwg", b"AC1032" + bytes(range(256)))
    chat.button(chat.wording("retry")).click()
    expect(chat.button("Remove eixo.dwg")).to_be_visible()
    expect(chat.sent).to_have_count(1)
