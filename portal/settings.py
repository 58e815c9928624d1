"""The variables that are read here are documented in docs/operation.md."""

import re
from pathlib import Path

from . import environment as env

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DATA_DIR = env.data_dir()
SECRET_KEY = env.secret_key(DATA_DIR)
DEBUG = env.flag("FELDBUCH_DEBUG")
DATABASES = {"default": env.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# Holds the counters of the rate limits, which all workers share.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.filebased.FileBasedCache",
        "LOCATION": DATA_DIR / "rate-limits",
        "OPTIONS": {"MAX_ENTRIES": 5000},
    }
}

INSTALLED_APPS = [
    "fielddocs",
    # Without autodiscovery: commands start faster, and the URLs import the admin themselves.
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "reversion",
]
MIDDLEWARE = [
    "portal.health.HealthMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "portal.middleware.CompressionMiddleware",
    "django.middleware.http.ConditionalGetMiddleware",
    "portal.middleware.PolicyMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "portal.middleware.LanguageMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "portal.middleware.OutageMiddleware",
]
ROOT_URLCONF = "portal.urls"
WSGI_APPLICATION = "portal.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "fielddocs.pages.footer.links",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static"],
        },
    }
]

LANGUAGE_CODE = "de"
LANGUAGES = [("de", "Deutsch"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [_PACKAGE.parent / "fielddocs" / "locale"]  # where makemessages puts the texts of templates
TIME_ZONE = "Europe/Berlin"

URL_PREFIX = f"/{env.text('FELDBUCH_URL_PREFIX').strip('/')}".rstrip("/")
if not re.fullmatch(r"(/[\w.~-]+)*", URL_PREFIX, re.ASCII):
    raise env.SetupError(f"FELDBUCH_URL_PREFIX must be a path such as /feldbuch, not “{URL_PREFIX}”.")
FORCE_SCRIPT_NAME = URL_PREFIX or None
SESSION_COOKIE_PATH = CSRF_COOKIE_PATH = LANGUAGE_COOKIE_PATH = f"{URL_PREFIX}/"
STATIC_URL = f"{URL_PREFIX}/static/"
STATICFILES_DIRS = [_ASSETS / "static"]
WHITENOISE_USE_FINDERS = True  # no collectstatic step

ALLOWED_HOSTS = [*env.items("FELDBUCH_ALLOWED_HOSTS"), "localhost", "127.0.0.1", "[::1]"]
TRUSTED_PROXIES = env.networks("FELDBUCH_TRUSTED_PROXIES")
if env.flag("FELDBUCH_HTTPS"):
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
if CORS_ALLOWED_ORIGINS := env.origins("FELDBUCH_CORS_ORIGINS"):
    INSTALLED_APPS.append("corsheaders")
    MIDDLEWARE.insert(2, "corsheaders.middleware.CorsMiddleware")
    CORS_URLS_REGEX = r"^/api/"
    CORS_ALLOW_METHODS = ["GET", "POST", "OPTIONS"]
    if "*" in CORS_ALLOWED_ORIGINS:
        CORS_ALLOW_ALL_ORIGINS, CORS_ALLOWED_ORIGINS = True, []
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "admin:login"
CSRF_FAILURE_VIEW = "fielddocs.pages.errors.stale_form"
LOGIN_REDIRECT_URL = "admin:index"

IMPRINT_URL = env.link("FELDBUCH_IMPRINT_URL")
PRIVACY_URL = env.link("FELDBUCH_PRIVACY_URL")
ACCESSIBILITY_URL = env.link("FELDBUCH_ACCESSIBILITY_URL")
FEEDBACK_URL = env.link("FELDBUCH_FEEDBACK_URL")

ACCESS_LOG = env.flag("FELDBUCH_ACCESS_LOG")

MAX_UPLOAD_MB = env.number("FELDBUCH_MAX_UPLOAD_MB", 50)
MAX_UNPACKED_MB = env.number("FELDBUCH_MAX_UNPACKED_MB", 250)
FILE_CHECKS_PER_MINUTE = env.number("FELDBUCH_FILE_CHECKS_PER_MINUTE", 120)
FAILED_LOGINS_PER_HOUR = env.number("FELDBUCH_FAILED_LOGINS_PER_HOUR", 10)
DATA_UPLOAD_MAX_MEMORY_SIZE = 12_000_000  # a pasted record, or 10,000 values of 1,000 characters
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000  # the admin form of a version with many subfields

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_RENDERER_CLASSES": ["fielddocs.api.json.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["fielddocs.api.json.JSONParser"],
    "DEFAULT_SCHEMA_CLASS": "fielddocs.api.schema.Schema",
    "EXCEPTION_HANDLER": "fielddocs.api.errors.handle",
    "UNAUTHENTICATED_USER": None,
    "NUM_PROXIES": 0,  # portal.wsgi has already put a trusted proxy's client into REMOTE_ADDR
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Feldbuch API",
    "DESCRIPTION": "Reads the PICA cataloguing handbook, and checks values and records by it.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVERS": [{"url": URL_PREFIX or "/"}],
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stdout": {"class": "logging.StreamHandler", "stream": "ext://sys.stdout", "formatter": "line"}},
    "root": {"handlers": ["stdout"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "portal.access": {"level": "INFO"},
        "pymarc": {"level": "CRITICAL"},  # its warnings quote the uploaded record
    },
}
