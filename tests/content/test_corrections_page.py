from assistant.content.corrections import corrections_page
from assistant.folders import CATALOGS


def test_the_docs_list_the_current_corrections():
    """`make corrections` rewrites the page."""
    page = CATALOGS.parent / "docs/corrections.md"
    assert page.read_text(encoding="utf-8") == corrections_page()
