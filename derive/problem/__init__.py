"""Problem files: reading them, with a line number for everything."""
