from typing import Any


class Unreadable(Exception):
    """The input as a whole cannot be checked. `reason` is an id; words are added at the edge."""

    def __init__(self, reason: str, **params: Any) -> None:
        super().__init__(reason)
        self.reason = reason
        self.params = params
