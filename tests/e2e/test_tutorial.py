"""The tutorial's files are written and its commands run, in order."""

import re
import shlex
from pathlib import Path

from tests.support.helpers import ROOT

BLOCK = re.compile(r"^```(\w+)(?: (file|append)=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def comparable(command, output):
    lines = [line.rstrip() for line in output.strip("\n").splitlines()]
    if " bench " not in command:
        return lines
    # Timings vary, and so does the order of the rules, which are sorted by time.
    return sorted(re.sub(r"^ *\d+\.\d ", "", line) for line in lines if not re.search("s in rules|a second", line))


def test_commands_print_what_the_tutorial_shows(cli):
    commands = set()
    for kind, mode, name, body in BLOCK.findall((ROOT / "docs" / "tutorial.md").read_text("utf-8")):
        if name:
            with Path(name).open("w" if mode == "file" else "a", encoding="utf-8") as stream:
                stream.write(body)
            continue
        assert kind == "console", "a block that is neither a file nor a command would go untested"
        command, _, shown = body.partition("\n")
        arguments = shlex.split(command.removeprefix("$ spejdpy "))
        outcome = cli(*arguments)
        assert comparable(command, outcome.stdout + outcome.stderr) == comparable(command, shown), command
        commands.add(arguments[0])
    assert commands == {"annotate", "explain", "lint", "bench"}
