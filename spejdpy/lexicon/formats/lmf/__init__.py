"""The Lexical Markup Framework, revision 16, in the PANACEA profile."""
