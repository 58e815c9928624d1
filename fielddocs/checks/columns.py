"""The released name of `fielddocs.bulk.columns`."""

from fielddocs.bulk.columns import COMMA_VALUE, ColumnFinder, Layout, unguard

__all__ = ["COMMA_VALUE", "ColumnFinder", "Layout", "unguard"]
