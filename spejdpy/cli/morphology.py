"""`spejdpy morphology`, a family of commands."""

import argparse

from spejdpy.cli import morphology_acquire, morphology_tools

HAS_SUBCOMMANDS = True


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    morphology_tools.add_commands(commands)
    morphology_acquire.add_commands(commands)


def run(options: argparse.Namespace) -> int:
    status: int = options.action(options)
    return status
