"""Finding faults in lexicons and grammars."""
