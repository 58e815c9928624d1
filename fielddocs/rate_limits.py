"""Counts attempts in a sliding window that all workers of an instance share."""

import hashlib
import math
import time
from dataclasses import dataclass

from django.conf import settings
from django.core.cache import cache
from filelock import FileLock


@dataclass(frozen=True)
class RateLimit:
    name: str
    client: str
    attempts: int
    seconds: int

    def take(self) -> int:
        """Count an attempt and return 0, or return the seconds until the next one is allowed."""
        with FileLock(settings.DATA_DIR / "rate-limits.lock"):
            now = time.time()
            recent: list[float] = [moment for moment in cache.get(self._key, []) if moment > now - self.seconds]
            if len(recent) >= self.attempts:
                return math.ceil(recent[0] + self.seconds - now)
            cache.set(self._key, [*recent, now], self.seconds)
        return 0

    def give_back(self) -> None:
        """The last attempt turned out to be none that counts."""
        with FileLock(settings.DATA_DIR / "rate-limits.lock"):
            cache.set(self._key, cache.get(self._key, [])[:-1], self.seconds)

    @property
    def _key(self) -> str:
        return f"{self.name}-{hashlib.sha256(self.client.encode(errors='replace')).hexdigest()}"
