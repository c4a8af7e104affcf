import json

import pytest

from assistant.documents import sketch_shapes
from assistant.i18n import translator
from assistant.sizing import assess_size, size_options
from tests.documents.samples import PUMP, document_for, mm

LOAD = {"power": {"value": 1, "unit": "kW"}, "speed": 1000, "driven": "centrifugal_pump"}
SHAFTS = {"driver_shaft": mm(55), "driven_shaft": mm(42)}


def sketch_of(content, answers, line, size):
    _ = translator("en")
    result = assess_size(content, content.vocabulary.active(answers), _, line, size)
    return sketch_shapes(result, _) if result else None


def figures(sketch):
    texts = (shape.get("text", "") for shape in sketch["shapes"])
    return sorted(text for text in texts if any(map(str.isdigit, text)))


def test_the_sketch_is_dimensioned_as_the_catalog_prints_it(content):
    # Falk Steelflex 1060T10: A = 147.8, B = 130.0, C = 63.5 and a gap of 3.
    sketch = sketch_of(content, LOAD | SHAFTS, "steelflex-t10", "1060T")
    assert figures(sketch) == ["130", "3", "63.5", "63.5", "Ø 147.8", "Ø 42 mm", "Ø 55 mm"]
    assert "1060T10" in sketch["title"]


def test_unknown_shafts_and_gap_get_no_dimension(content):
    # Falk Steelflex 1040T31: hubs of 54 and an outside diameter of 114.3.
    assert figures(sketch_of(content, LOAD, "steelflex-t31", "1040T")) == ["54", "54", "Ø 114.3"]


def test_a_result_without_a_size_has_no_sketch(content):
    document = document_for(content, "datasheet", PUMP, lines=["steelflex-t10"])
    assert sketch_shapes(document.selection["results"][0], translator("en")) is None


@pytest.mark.parametrize("given", [{}, SHAFTS | {"shaft_gap": mm(3000)}, {"shaft_gap": mm(0)}])
def test_every_line_is_drawn_inside_the_frame(content, given):
    drawn = set()
    for line in content.lines.values():
        sizes = size_options(content, line.id)
        for size in (sizes[0], sizes[-1]):
            if not (sketch := sketch_of(content, LOAD | given, line.id, size)):
                continue
            drawn.add(line.shape)
            for shape in json.loads(json.dumps(sketch))["shapes"]:
                at = shape["attributes"]
                for point in (at.get("points") or f"{at['x']},{at['y']}").split():
                    x, y = map(float, point.split(","))
                    assert 0 <= x <= sketch["width"], (line.id, size)
                    assert 0 <= y <= sketch["height"], (line.id, size)
    assert drawn == {line.shape for line in content.lines.values()}
