"""Import and export. Whatever is imported first becomes documents: plain data in the export's shape."""
