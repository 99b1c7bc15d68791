"""The application that a WSGI server runs."""

import os

from django.core.wsgi import get_wsgi_application
from django.db import connection

from soilmark.lending import LendingConnections
from soilmark.turns import TakingTurns

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "soilmark.settings")
_site = LendingConnections(get_wsgi_application())
# One request can use Python while another waits for PostgreSQL. SQLite has no such waits, and a
# second request would only slow the one that holds the lock for which every writer is queuing.
application = TakingTurns(_site, at_once=1 if connection.vendor == "sqlite" else 2)
