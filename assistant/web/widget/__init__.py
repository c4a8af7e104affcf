"""The customer's chat: one script for any site, and the same chat as a full page."""

from assistant.web.widget.routes import blueprint

__all__ = ["blueprint"]
