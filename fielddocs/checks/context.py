"""The circumstances under which a value is judged."""

from dataclasses import dataclass
from datetime import date

from .rulebook import Rulebook


@dataclass(frozen=True, slots=True)
class Context:
    rulebook: Rulebook
    day: date  # today, or the day on which the entry is supposed to have been made

    def has_ended(self, last_day: date | None) -> bool:
        """Whether an old form was out of use on that day. Without a known end it always was."""
        return last_day is None or self.day > last_day
