import re

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.support.api import BLOWER, Customer

CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_schema_conformance,
]


@pytest.fixture
def api(make_app):
    return schemathesis.openapi.from_wsgi("/api/v1/openapi.json", make_app())


def test_the_file_is_valid_and_describes_every_route(api):
    api.validate()
    described = {
        (method.upper(), re.sub(r"\{(\w+)\}", r"<\1>", path), "security" in operation)
        for path, operations in api.raw_schema["paths"].items()
        for method, operation in operations.items()
        if method != "parameters"
    }
    assert described == {
        (method, rule.rule, "<id>" in rule.rule)
        for rule in api.app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
        if rule.rule.startswith("/api/") and not rule.rule.endswith("openapi.json")
    }


@pytest.mark.parametrize("mode", GenerationMode)
def test_generated_requests_get_no_fault_and_no_reply_outside_the_schema(api, mode):
    for found in api.get_all_operations():
        exercise(api.app, found.ok(), mode)


def exercise(app, operation, mode):
    has_input = operation.body or operation.query
    if mode is GenerationMode.NEGATIVE and not has_input:
        return
    customer = Customer(app.test_client())
    customer.answer(**BLOWER)

    @settings(max_examples=12 if has_input else 3)
    @given(st.data())
    def run(data):
        case = data.draw(operation.as_strategy(generation_mode=mode))
        if "{id}" in operation.path:
            case.path_parameters["id"] = customer.id
        case.call_and_validate(headers=customer.headers, checks=CHECKS)

    run()
