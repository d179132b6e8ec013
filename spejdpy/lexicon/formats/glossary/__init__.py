"""Plain glossaries: a file becomes tables, a table becomes rows of terms, and the rows become entries.

A layout's module does only the first step, or the first two if the layout itself says which text is the term.
"""
