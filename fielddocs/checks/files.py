"""The released name of `fielddocs.bulk.files`."""

from fielddocs.bulk.files import check_file

__all__ = ["check_file"]
