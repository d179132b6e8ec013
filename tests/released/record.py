"""`python -m tests.released.record RELEASE` fills written/ and expected/ by running a checkout of the release."""

import os
import subprocess
import sys
from pathlib import Path

from tests.released.cases import FOLDER, READING, WRITING

TIMEOUT_SECONDS = 120
DICTIONARY = "written/dictionary.tsv"
DECISIONS = """# spejdpy dictionary 1
lemma;class;accept;form;tag
glurant;subst-m3+Ga;yes;;
gluranta;;no;;
glurant;;;glur;subst:sg:nom.acc:m3
"""


def record(release):
    environment = os.environ | {"PYTHONPATH": str(release)}

    def python(*arguments):
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=FOLDER, env=environment, timeout=TIMEOUT_SECONDS)

    def spejdpy(command):
        return python("-m", "spejdpy", *command.split())

    for name in ("written", "expected"):
        (FOLDER / name).mkdir(exist_ok=True)
    for command in WRITING:
        spejdpy(command)
    # The release adds its proposals to a user's decisions, and saves both in its own layout.
    (FOLDER / DICTIONARY).write_text(DECISIONS, "utf-8")
    spejdpy(f"morphology acquire sources/new-words.txt --review {DICTIONARY}")
    python("spacy_files.py")
    for name, command in READING.items():
        (FOLDER / "expected" / name).write_bytes(spejdpy(command))


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
