"""The released name of `fielddocs.bulk.lists`."""

from fielddocs.bulk.lists import ListChecker

__all__ = ["ListChecker"]
