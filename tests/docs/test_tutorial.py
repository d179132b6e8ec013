"""The tutorial's files are written and its commands run, in order."""

import re
import shlex

from tests.docs.pages import TUTORIAL, code_blocks


def comparable(command, output):
    lines = [line.rstrip() for line in output.strip("\n").splitlines()]
    if " bench " not in command:
        return lines
    # Timings vary, and so does the order of the rules, which are sorted by time.
    return sorted(re.sub(r"^ *\d+\.\d ", "", line) for line in lines if not re.search("s in rules|a second", line))


def test_commands_print_what_the_tutorial_shows(cli):
    commands = set()
    for block in code_blocks(TUTORIAL):
        if block.is_file:
            block.save()
            continue
        assert block.language == "console", "a block that is neither a file nor a command would go untested"
        command, _, shown = block.body.partition("\n")
        arguments = shlex.split(command.removeprefix("$ spejdpy "))
        outcome = cli(*arguments)
        assert comparable(command, outcome.stdout + outcome.stderr) == comparable(command, shown), command
        commands.add(arguments[0])
    assert commands == {"annotate", "explain", "lint", "bench"}
