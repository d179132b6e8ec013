"""Where the bundled lexicon, rules and corpora are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
DEFAULT_LEXICON = "lexicons/economy.dic"


def bundled(name: str) -> Path:
    """A wheel carries the data inside the package; a checkout keeps it at its top level."""
    installed = PACKAGE / "bundled"
    return (installed if installed.is_dir() else PACKAGE.parent) / name
