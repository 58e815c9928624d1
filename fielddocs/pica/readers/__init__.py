"""One module for each serialisation."""
