"""What a program built on a released API relies on: its statuses, keys, types and sizes."""

import re
from itertools import filterfalse

import pytest

from tests.support import recordings

RECORDED = sorted(recordings.FOLDER.glob("*.json.gz"))
# Of a result, these must keep their values too.
SAME_VALUE = ("size", "designation")
# The entries of a list that have one of these are compared with their namesakes.
NAMES = ("line", "id", "field")
# Changed on purpose: request 12 gives a 160M frame, whose 42 mm shaft is now checked.
RESIZED = re.compile(
    r"12: \S+ \S+ \.results\.(steelflex-t[12]0|blueflex-t\d+)\.\w+: 1030T(\d*) became 1040T\2"
)


def json_type(value):
    return "number" if type(value) in (int, float) else type(value).__name__


def breaks(released, present, path=""):
    """New keys and entries are welcome, and so is a value in place of a null."""
    if released is None:
        return
    if json_type(released) != json_type(present):
        yield f"{path}: {json_type(released)} became {json_type(present)}"
    elif isinstance(released, list):
        yield from list_breaks(released, present, path)
    elif isinstance(released, dict):
        for key, value in released.items():
            if key not in present:
                yield f"{path}.{key} is gone"
            elif key in SAME_VALUE and "status" in released and value != present[key]:
                yield f"{path}.{key}: {value} became {present[key]}"
            else:
                yield from breaks(value, present[key], f"{path}.{key}")


def list_breaks(released, present, path):
    if name := next((name for name in NAMES if names_each(name, released)), None):
        by_name = [{each.get(name): each for each in side} for side in (released, present)]
        yield from breaks(*by_name, path)
    elif released and not present:
        yield f"{path} is empty"
    elif released:
        # Notes, choices and the like may come and go, but each must look like one that was there.
        for entry in present:
            yield from min((list(breaks(each, entry, f"{path}[]")) for each in released), key=len)


def names_each(name, entries):
    names = {each.get(name) if isinstance(each, dict) else None for each in entries}
    return bool(entries) and None not in names and len(names) == len(entries)


@pytest.mark.parametrize("path", RECORDED, ids=lambda path: path.name.partition(".")[0])
def test_every_released_request_is_answered_as_it_was(sqlite_client, path):
    released, found = recordings.read(path), []
    replayed = recordings.play(sqlite_client, [each["request"] for each in released])
    for number, (then, now) in enumerate(zip(released, replayed, strict=True)):
        where = f"{number}: {then['request']['method']} {then['request']['path']} "
        assert (now["status"], now["type"]) == (then["status"], then["type"]), where
        if then["status"] >= 400 and then["json"]:
            assert now["json"]["code"] == then["json"]["code"], where
        found += filterfalse(RESIZED.fullmatch, breaks(then["json"], now["json"], where))
    assert not found, "\n".join(found)


def test_there_are_recordings_and_they_hold_refusals_too():
    assert RECORDED
    for path in RECORDED:
        statuses = {each["status"] for each in recordings.read(path)}
        assert statuses >= {200, 201, 204, 401, 404, 409, 422}


def test_a_lost_key_a_new_type_and_another_size_are_each_noticed():
    result = {"line": "a", "status": "ok", "size": "1", "torque": 2, "notes": [{"text": "x"}]}
    changed = {"line": "a", "size": "2", "torque": "2", "notes": [{"words": "x"}], "new": 1}
    assert list(breaks([result], [{"line": "b"}, changed])) == [
        ".a.status is gone",
        ".a.size: 1 became 2",
        ".a.torque: number became str",
        ".a.notes[].text is gone",
    ]
