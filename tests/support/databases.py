"""An empty database for each test: SQLite always, and PostgreSQL where one is given."""

import os
import uuid

import pytest
from sqlalchemy import create_engine, make_url

from assistant.store import Database


def server_url(variable, server):
    if not os.environ.get(variable):
        pytest.skip(f"Set {variable} to a {server} server to run this test")
    return os.environ[variable]


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path / 'test.sqlite3'}"


@pytest.fixture
def postgresql_admin():
    """Runs one statement on the server, outside any transaction."""
    url = make_url(server_url("TEST_POSTGRESQL_URL", "PostgreSQL"))
    engine = create_engine(url.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        yield connection.exec_driver_sql
    engine.dispose()


@pytest.fixture
def postgresql_url(postgresql_admin):
    """A schema of its own, which is far quicker to make than a database."""
    schema = f"test_{uuid.uuid4().hex}"
    postgresql_admin(f"CREATE SCHEMA {schema}")
    url = make_url(os.environ["TEST_POSTGRESQL_URL"])
    url = url.update_query_dict({"options": f"-csearch_path={schema}"})
    yield url.render_as_string(hide_password=False)
    postgresql_admin(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture
def new_postgresql_database(postgresql_admin):
    """Makes whole databases, for tests that dump one or shut its doors. Gives the URL."""
    names = []

    def create():
        names.append(f"test_{uuid.uuid4().hex}")
        postgresql_admin(f"CREATE DATABASE {names[-1]}")
        url = make_url(os.environ["TEST_POSTGRESQL_URL"]).set(database=names[-1])
        return url.render_as_string(hide_password=False)

    yield create
    for name in names:
        postgresql_admin(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
def database(database_url):
    opened = Database(database_url)
    yield opened
    opened.close()


@pytest.fixture
def redis_url():
    return server_url("TEST_REDIS_URL", "Redis")
