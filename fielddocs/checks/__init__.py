"""Judges values and records by a Rulebook. Makes no query and needs no Django."""
