"""Two ways to find something: `lookup` reads a name or a value, `fulltext` searches the prose."""
