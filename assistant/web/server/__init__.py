"""The server that `serve` runs: waitress speaks HTTP, and gunicorn keeps its processes alive.

gunicorn's own workers give a thread to a request before its body has come, so a few slow uploads
take them all. waitress collects each request without a thread, but runs only one process.
"""
