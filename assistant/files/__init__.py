"""Reads photos and files: nameplates, datasheets, emails, spreadsheets and our own forms.

A web worker imports only `kinds`, `limits`, `findings`, `slots` and `process`. All that opens a
file runs in `child`, a process of its own. `python -m assistant.files FILE` prints what is read.
"""
