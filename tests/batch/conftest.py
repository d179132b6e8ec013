"""Running a Spejd project."""

from pathlib import Path

import pytest

from tests.support.helpers import write

RULES = 'Rule "agree" Match: [pos~subst] [pos~adj]+; Eval: unify(case gender, 1, 2); group(NG, 1, 1);'


@pytest.fixture
def project(cli):
    """`project(settings, **files)` runs on a folder of these files, and gives the outcome."""

    def run(settings, rules=RULES, **files):
        Path("p/data").mkdir(parents=True, exist_ok=True)
        write("p/rules.sr", rules)
        for name, content in files.items():
            write(f"p/data/{name.replace('_', '.')}", content)
        return cli("annotate", "-c", write("p/config.ini", f"rules = rules.sr\n{settings}"), "p/data")

    return run


def result(name="textSh.xml"):
    return Path("p/data", name).read_text("utf-8")
