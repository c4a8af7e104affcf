"""The application for any WSGI server: `gunicorn wsgi:app`."""

from assistant.web import create_app

app = create_app()
