"""The portal's own settings, in a folder that no real installation uses."""

import atexit
import os
import shutil
import tempfile

for name in [name for name in os.environ if name.startswith("FELDBUCH_")]:
    del os.environ[name]
os.environ["FELDBUCH_DATA_DIR"] = tempfile.mkdtemp(prefix="feldbuch-tests-")
atexit.register(shutil.rmtree, os.environ["FELDBUCH_DATA_DIR"], ignore_errors=True)

from portal.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # or every test client would list all static files first
