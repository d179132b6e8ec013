"""`python -m tests.released.record COMMIT CHECKOUT` fills a release's written/ and expected/ by running its code."""

import json
import os
import subprocess
import sys
from pathlib import Path

from tests.released import spacy_files
from tests.released.cases import RELEASES

TIMEOUT_SECONDS = 120
DICTIONARY = "written/dictionary.tsv"
DECISIONS = """# spejdpy dictionary 1
lemma;class;accept;form;tag
glurant;subst-m3+Ga;yes;;
gluranta;;no;;
glurant;;;glur;subst:sg:nom.acc:m3
"""


def record(release, checkout):
    head = subprocess.check_output(["git", "-C", checkout, "rev-parse", "HEAD"], text=True)
    if not head.startswith(release.commit):
        raise SystemExit(f"{checkout} is not a checkout of {release.commit}")
    environment = os.environ | {"PYTHONPATH": str(checkout)}

    def python(*arguments):
        command = [sys.executable, *arguments]
        done = subprocess.run(
            command, cwd=release.folder, env=environment, timeout=TIMEOUT_SECONDS, stdout=subprocess.PIPE
        )
        # Findings give status 1 too, but with a report.
        if not ("check" in arguments and done.stdout):
            done.check_returncode()
        return done.stdout

    def spejdpy(command):
        return python("-m", "spejdpy", *command.split())

    for name in ("written", "expected"):
        (release.folder / name).mkdir(exist_ok=True)
    # The release adds its proposals to a user's decisions, and saves both in its own layout.
    (release.folder / DICTIONARY).write_text(DECISIONS, "utf-8")
    spejdpy(f"morphology acquire sources/new-words.txt --review {DICTIONARY}")
    for command in release.writing:
        spejdpy(command)
    python(spacy_files.__file__, json.dumps(release.spacy_config))
    for name, command in release.reading.items():
        (release.folder / "expected" / name).write_bytes(spejdpy(command))


if __name__ == "__main__":
    record(RELEASES[sys.argv[1]], Path(sys.argv[2]).resolve())
