"""Reads a glossary's cell as a person does: its terms, their variants, and its notes.

`reading` shows the steps in their order. Where punctuation may as well belong to the term, the morphology decides.
"""
