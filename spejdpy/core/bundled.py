"""Where the bundled lexicon, rules and corpora are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
DEFAULT_LEXICON = "lexicons/economy.dic"


def bundled(name: str) -> Path:
    """The path of a bundled file. A wheel carries it inside the package, and a checkout at its top level."""
    installed = PACKAGE / "bundled"
    return (installed if installed.is_dir() else PACKAGE.parent) / name
