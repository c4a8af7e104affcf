"""What is kept, on SQLite or PostgreSQL. Each module's functions take an open connection."""

from assistant.store import attachments, desk_tables, outbox, sales_tables
from assistant.store.database import Database
from assistant.store.errors import StoreUnavailable

__all__ = ["Database", "StoreUnavailable", "attachments", "desk_tables", "outbox", "sales_tables"]
