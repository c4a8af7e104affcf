"""The application for any WSGI server: `gunicorn wsgi:app`."""

import sys

from assistant.i18n import translator
from assistant.web import create_app
from assistant.web.desk.sign_in import setup_notice

app = create_app()
if notice := setup_notice(app, translator("en")):
    print(notice, file=sys.stderr, flush=True)
app.extensions["services"].mailing.thread.start_in_every_worker()
