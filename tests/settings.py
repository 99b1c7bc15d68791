"""The site's settings, kept away from real data and spared the slow parts."""

import atexit
import os
import shutil
import tempfile

os.environ["SOILMARK_HOME"] = tempfile.mkdtemp(prefix="soilmark-tests-")
atexit.register(shutil.rmtree, os.environ["SOILMARK_HOME"], ignore_errors=True)
for _name in (
    "DATABASE_URL",
    "REDIS_URL",
    "SOILMARK_URL",
    "SOILMARK_PROXIES",
    "SOILMARK_PROXY_TIME",
    "SOILMARK_OPEN_REGISTRATION",
    "SOILMARK_SMTP_URL",
    "SOILMARK_SECRET_KEY",
):
    os.environ.pop(_name, None)
if _url := os.environ.get("SOILMARK_TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = _url

from soilmark.settings import *  # noqa: E402, F403
from soilmark.settings import DATABASES, SOILMARK_HOME, STORAGES  # noqa: E402

# Commands that the tests start get databases of their own.
os.environ.pop("DATABASE_URL", None)
DATABASES["default"]["CONN_MAX_AGE"] = 0
if not _url:
    # A database in memory would not lock as the real one does.
    DATABASES["default"]["TEST"] = {"NAME": str(SOILMARK_HOME / "test.sqlite3")}

SECRET_KEY = "fixed, so that the numbers are too"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
STATIC_ROOT = None
WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = True
