"""The portal as it is, with one more route."""

from portal.settings import *  # noqa: F403

ROOT_URLCONF = "bench.urls"
