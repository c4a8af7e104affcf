"""The JSON API, the widget and the staff desk."""

from assistant.web.app import create_app

__all__ = ["create_app"]
