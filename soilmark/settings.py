"""Settings. Loading them creates nothing, so commands that need no data leave no trace."""

import os
from pathlib import Path

from django.utils.functional import lazy

from soilmark import environment, smtp

# The matrices here are small, and NumPy's threads would spin on a core that a page is waiting for.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

SOILMARK_HOME = environment.data_folder()
SECRET_KEY = lazy(environment.secret_key, str)(SOILMARK_HOME)
DEBUG = False

ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
SOILMARK_URL = ""
if _address := environment.public_address():
    SOILMARK_URL = f"{_address.scheme}://{_address.netloc}"
    ALLOWED_HOSTS.append(str(_address.hostname))
    CSRF_TRUSTED_ORIGINS = [SOILMARK_URL]
    if _address.scheme == "https":
        SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
        SECURE_SSL_HOST = _address.netloc
        SECURE_HSTS_SECONDS = 365 * 24 * 3600
        SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
        # `edge.guard` takes this header from any request that no proxy of ours sent.
        SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
SOILMARK_PROXIES = environment.proxies()
SOILMARK_PROXY_TIME = environment.switch("SOILMARK_PROXY_TIME")

INSTALLED_APPS = [
    "soilmark",
    "authoring",
    "grading",
    "courses",
    "problems",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "soilmark.security.edge.guard",
    "soilmark.watching.watch",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "courses.lti.frames.embedding",
    "soilmark.middleware.protective_headers",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "soilmark.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "soilmark.security.pace.Pacing",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "soilmark.urls"
WSGI_APPLICATION = "soilmark.wsgi.application"

# A wheel carries the templates inside this package; a checkout has them beside it.
_package = Path(__file__).resolve().parent
SOILMARK_PAGES = (_package if (_package / "templates").is_dir() else _package.parent) / "templates"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [SOILMARK_PAGES],
        "OPTIONS": {
            "builtins": ["grading.templatetags.fragments"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

DATABASES = {"default": environment.database(SOILMARK_HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = environment.redis_url()
CELERY_APP = "soilmark.celery.app"
JOB_SENDER = "soilmark.celery.send"
JOB_QUEUE = environment.site_label(DATABASES["default"])
PLACE_LOGGER = "grading.services.mark_log.log_place"
# Each function that the runners of jobs call, with the seconds between calls.
CHORES = {
    "courses.limits.tallies.forget_old": 600,
    "grading.services.tidying.tidy": 300,
    "grading.passback.schedule.look_for_changes": 30,
    "grading.services.drawing_ahead.look_ahead": 30,
}
CACHES = {"default": environment.cache_settings(REDIS_URL, JOB_QUEUE)}

AUTH_USER_MODEL = "courses.User"
AUTHENTICATION_BACKENDS = ["courses.limits.passwords.Backend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
SOILMARK_OPEN_REGISTRATION = environment.switch("SOILMARK_OPEN_REGISTRATION")
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
# Cookies are shared by every port of a host, and so with any other Django site on it.
SESSION_COOKIE_NAME = "soilmark_session"
CSRF_COOKIE_NAME = "soilmark_csrf"
DATA_UPLOAD_MAX_MEMORY_SIZE = 512 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 3000

_smtp = smtp.server()
EMAIL_HOST, EMAIL_PORT = _smtp.host, _smtp.port
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = _smtp.user, _smtp.password
EMAIL_USE_TLS, EMAIL_USE_SSL = _smtp.scheme == "smtp", _smtp.scheme == "smtps"
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = _smtp.sender

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATIC_ROOT = SOILMARK_HOME / "static"
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "soilmark.fonts.FontFinder",
    "soilmark.ace.AceFinder",
]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"},
}

_level = environment.log_level()
# With DEBUG off, Django would otherwise report a failed request only by email.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "soilmark.logs.Formatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "ERROR" if _level == "ERROR" else "WARNING"},
    "loggers": {
        # Libraries stay at warnings, since below that some of them log what they send.
        **{name: {"level": _level} for name in INSTALLED_APPS if not name.startswith("django")},
        "django": {"handlers": [], "level": "ERROR"},
        "soilmark.requests": {
            "level": "INFO" if environment.switch("SOILMARK_LOG_REQUESTS") else "WARNING"
        },
    },
}
