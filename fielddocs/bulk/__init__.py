"""Checks whole files: lists of values, and records by the million, on all cores."""
