"""PICA records and their serialisations. Knows nothing of Django or of the handbook's rules."""
