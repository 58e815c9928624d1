"""The handbook in memory: built once per edit, and shared by a worker's threads."""

from .snapshot import Snapshot, current, load, of_request

__all__ = ["Snapshot", "current", "load", "of_request"]
