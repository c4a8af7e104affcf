"""The application for any WSGI server: `gunicorn wsgi:app`."""

import sys

from assistant.i18n import translator
from assistant.web import create_app
from assistant.web.desk.sign_in import setup_notice
from assistant.web.process import settle_process

app = create_app()
if notice := setup_notice(app, translator("en")):
    print(notice, file=sys.stderr, flush=True)
settle_process()
app.extensions["services"].mailing.thread.start_in_every_worker()
