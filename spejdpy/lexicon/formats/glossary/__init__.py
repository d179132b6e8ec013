"""Plain glossaries: a file becomes rows of terms, and the rows become entries."""
