"""Files that hold texts with their translations."""
