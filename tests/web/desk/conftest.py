import pytest

from assistant.services.desk import accounts as accounts_module
from assistant.services.desk.accounts import Accounts
from tests.support.api import BLOWER
from tests.support.desk import PASSWORD, Clerk


@pytest.fixture(autouse=True)
def _quick_hashes(monkeypatch):
    monkeypatch.setattr(accounts_module, "HASH_METHOD", "pbkdf2:sha256:10")


@pytest.fixture
def accounts(services):
    return Accounts(services.database)


@pytest.fixture
def hire():
    """Takes an application and a name; gives a `Clerk` who is signed in."""

    def signed_in(app, name="vendas", is_admin=True):
        Accounts(app.extensions["services"].database).add(name, PASSWORD, is_admin=is_admin)
        clerk = Clerk(app)
        assert clerk.sign_in(name).path == "/desk/"
        return clerk

    return signed_in


@pytest.fixture
def clerk(app, hire):
    return hire(app)


@pytest.fixture
def colleague(app, hire):
    return hire(app, "engenharia", is_admin=False)


@pytest.fixture
def enquiry(customer):
    """The address of the catalog's blower, as a customer submitted it."""
    customer.answer(**BLOWER, company="Mineração São João", email="compras@example.com")
    customer.submit()
    return f"/desk/enquiries/{customer.id}"
