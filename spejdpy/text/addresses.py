"""Web and e-mail addresses, whose words are no words of the text."""

import re

EMAIL = r"(?<![\w.+-])\w[\w.+-]*+@[\w-]++(?:\.[\w-]++)+"
URL_PATH = r"""[^\s<>"„”]*[\w/]"""
ADDRESS = re.compile(
    rf"\b(?:[A-Za-z][A-Za-z\d+]{{1,9}}://|(?i:www\.|mailto:)){URL_PATH}"
    rf"|{EMAIL}"
    rf"|(?<![\w.@-])(?:[a-z\d-]{{2,}}+\.)++(?:pl|com|org|net|eu|edu|gov|info|io)/{URL_PATH}"
)
"""A domain alone is left out, since it is often a firm's name."""
