import re
from pathlib import Path

from assistant.i18n.extraction import stored_translations

GUIDE = Path(__file__).parents[3] / "docs/guia-da-equipe.md"


def test_every_label_in_the_staffs_guide_is_on_the_desk():
    texts = [*stored_translations("desk").values(), *stored_translations("questions").values()]
    labels = {text.replace("{format}", "XLSX").lower() for text in (*texts, "WhatsApp")}
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(GUIDE.read_text(encoding="utf-8").split()))
    assert len(bold) > 30
    # One that ends in a colon opens a topic.
    assert [each for each in bold if each.lower() not in labels and each[-1] != ":"] == []
