"""The `spejdpy` command."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from spejdpy.batch.paths import check_paths
from spejdpy.cli.messages import tell
from spejdpy.core.compiled import BUILD_NAME
from spejdpy.core.errors import SpejdError, UsageError
from spejdpy.core.printable import without_controls
from spejdpy.core.version import __version__
from spejdpy.files.terminal import TerminalStream

COMMANDS = {
    "compile": "turn lexicons into one ordered, readable Spejd grammar",
    "annotate": "find terms in, or run a grammar over, texts and corpora",
    "check": "find missing translations of a glossary's terms, and forbidden terms",
    "evaluate": "score the terms found against gold annotations",
    "explain": "show what the rules do to a sentence, and why a term was not found",
    "convert": "convert between lexicon formats, or between corpus formats",
    "lint": "check lexicons and grammars",
    "inflect": "print every form of every entry",
    "lemmatise": "give each phrase its base form",
    "discover": "rank the candidate terms of a text",
    "preprocess": "mark dates, addresses, numbers, names and other tokens that a dictionary lacks",
    "spell": "suggest corrections for unknown words",
    "morphology": "extract, check and acquire the words of a morphological lexicon",
    "bench": "measure a cascade's speed and memory, and each rule's matches and time",
}
INTERRUPTED = 130
# The caches hold millions of long-lived objects, which frequent collections would walk in vain.
_GC_THRESHOLDS = (2_000_000, 5, 5)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """The message may quote a file's name."""
        super().error(without_controls(message))


def run(words: Sequence[str]) -> int:
    """Run one command line and give its exit status."""
    parser = _Parser(prog="spejdpy", description="Find Polish multi-word terms in every inflected form.")
    parser.add_argument("--version", action="version", version=f"spejdpy {__version__} ({BUILD_NAME})")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {
        name: commands.add_parser(name, help=job, description=f"{job[0].upper()}{job[1:]}.")
        for name, job in COMMANDS.items()
    }
    if not words or words[0] not in COMMANDS:
        parser.parse_args(words)
        parser.error("the command comes first")
    # Only the chosen command's module is imported, which keeps start-up short.
    command, command_parser = import_module(f"spejdpy.cli.{words[0]}"), parsers[words[0]]
    command.configure(command_parser)
    if getattr(command, "HAS_SUBCOMMANDS", False):
        arguments = command_parser.parse_args(words[1:])
    else:
        arguments = command_parser.parse_intermixed_args(words[1:])
    try:
        check_paths([], getattr(arguments, "output", None), kept=getattr(arguments, "dictionary", ()))
        status: int = command.run(arguments)
    except UsageError as error:
        command_parser.error(str(error))
    except SpejdError as error:
        tell(error)
        return 1
    except MemoryError:
        tell("there is not enough memory to go on; nothing unfinished was saved")
        return 1
    return status


def main() -> NoReturn:
    status = _guarded_run()
    sys.stderr.flush()
    # Freeing the caches object by object would take a tenth of a long run.
    atexit._run_exitfuncs()
    os._exit(status)


def _guarded_run() -> int:
    """Run the process's command line, so that no signal or closed pipe ends in a traceback."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if sys.stdout and sys.stdout.isatty():
        terminal = io.BufferedWriter(TerminalStream(sys.stdout.buffer))
        sys.stdout = io.TextIOWrapper(terminal, "utf-8", "replace", line_buffering=True)
    # Being terminated unwinds like Ctrl-C, so that no draft file or worker is left.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    gc.set_threshold(*_GC_THRESHOLDS)
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        tell("interrupted")
        return INTERRUPTED
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            tell(f"{error.filename or 'cannot write'}: {error.strerror or error}")
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0 if isinstance(error, BrokenPipeError) else 1
    return status
