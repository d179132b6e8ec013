"""The one analysis of a Polish phrase: its head, what agrees with it, what is governed and what is frozen.

`splitting` makes the words, `senses` and `guesses` say what each can be, and `parser` ranks the ways to join them.
`entries` turns the result into lexicon entries. The lemmatiser and discovery take their base forms from it.
"""
