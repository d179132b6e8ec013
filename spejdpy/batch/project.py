"""Running a Spejd project: its settings, which files it reads, and where it writes."""

import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from spejdpy.batch.config import Config
from spejdpy.batch.inputs import Input, expand
from spejdpy.batch.results import Order
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.cascade import Semantics
from spejdpy.engine.matcher import Strategy
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import STANDARD_STREAM, is_same_file
from spejdpy.formats.base import CorpusFormat, InputFormat, ProjectStyle
from spejdpy.formats.registry import CORPORA, DEFAULT_REPORT, INPUTS
from spejdpy.grammar.expressions import matcher
from spejdpy.pipeline.options import Options, RunSettings
from spejdpy.steps.base import StepPlan
from spejdpy.steps.forget_ids import ForgetIds
from spejdpy.steps.respelling import FixSpelling
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import BUILT_IN, load_tagset

RULES_STEP = "spejd"
DEFAULT_INPUT_FILES = r"(morph\.xml|ann_morphosyntax\.xml|.*\.txt)(\.gz)?"
DEFAULT_OUTPUT_SUFFIX = "Sh.xml"
DEFAULT_RANGE_ID = "p-1"
OGONKIFY_SHORTEST, OGONKIFY_LONGEST = 3, 13

# Spejd's values, and what they mean here.
_STRATEGIES: dict[str, Strategy] = {"*": "greedy", "+": "possessive", "?": "reluctant"}
_INPUT_TYPES: dict[str, InputFormat | None] = {
    "auto": None,
    "xcesAna": INPUTS["xces"],
    "tei": INPUTS["tei"],
    "txt": INPUTS["text"],
}
_OUTPUT_TYPES: dict[str, CorpusFormat | None] = {"xcesAna": CORPORA["xces"], "tei": CORPORA["tei"], "null": None}
_OGONKIFY_STRATEGIES = {"A": "all words", "N": "none", "M": "unknown words"}


class Project:
    """What a config.ini asks for. Making one reads and checks every key that has an effect."""

    def __init__(self, config: Config) -> None:
        self._config = config
        before, runs_rules, after = _processing_chain(config)
        self.rule_files = _rule_files(config, runs_rules)
        self._tagset = _tagset(config)
        self._ignore_disamb = config.flag("ignoreDisamb")
        self._trace = config.flag("ruleMarking")
        self._settings = _run_settings(config, before, after)
        self.jobs = config.number("maxThreads", 0) or None
        self._input_format = config.choice("inputType", _INPUT_TYPES, "auto")
        self._to = config.choice("outputType", _OUTPUT_TYPES, "xcesAna")
        self._core = config.text("outputFilenameCore")
        self._suffix = config.text("outputSuffix", DEFAULT_OUTPUT_SUFFIX)
        if config.flag("compressOutput"):
            self._suffix += ".gz"
        self._backs_up = config.flag("backupExistingFiles", default=True)
        try:
            self._is_input_name = matcher(config.text("inputFiles") or DEFAULT_INPUT_FILES, "")
        except ValueError as error:
            raise config.error("inputFiles", f"malformed regular expression: {error}") from None

    def options(self, given: Options) -> Options:
        """The project's options. Those that the user has `given` go first."""
        return replace(
            given,
            tagset=given.tagset or self._tagset,
            ignore_disamb=given.ignore_disamb or self._ignore_disamb,
            trace=given.trace or self._trace,
            settings=self._settings,
        )

    def orders(self, paths: Sequence[str]) -> list[Order]:
        """An order for each input, with its result beside it."""
        inputs = self._inputs(paths)
        source_of = {Path(given.path): given.path for given in inputs}
        orders = []
        for found in inputs:
            if found.path == STANDARD_STREAM:
                raise SpejdError(Problem("with -c, results are written beside the input, so it must be a file"))
            given, output = self._as_input_type(found), self._output(found)
            if not self._to:
                orders.append(Order(given, DEFAULT_REPORT))
                continue
            if output in source_of:
                message = f"its result {output} would overwrite {source_of[output]} or that file's result"
                raise SpejdError(Problem(message, given.path))
            source_of[output] = given.path
            orders.append(Order(given, self._to, output.absolute()))
        return orders

    def _inputs(self, paths: Sequence[str]) -> list[Input]:
        """A file that is named is read whatever its name. Results of an earlier run are not read again."""
        inputs = [wanted for given in expand(paths) for wanted in self._wanted(given, paths)]
        results: set[Path] = set()
        for given in inputs:
            results |= self._files_of(self._output(given)) - {Path(given.path)}
        inputs = [given for given in inputs if given.path in paths or Path(given.path) not in results]
        if not inputs:
            raise self._config.error("inputFiles", f"no file in {', '.join(paths)} has such a name")
        return inputs

    def _wanted(self, given: Input, named: Sequence[str]) -> list[Input]:
        """The input if the project reads files of its name; or else those of its other layers that the project does."""
        if given.path in named or self._is_input_name(Path(given.path).name):
            return [given]
        layers = given.format.unread_files(given.path) if isinstance(given.format, CorpusFormat) else []
        return expand([str(path) for path in layers if self._is_input_name(path.name)])

    def _as_input_type(self, given: Input) -> Input:
        """Any file can be read as raw text, but a corpus must be of the type that the project names."""
        wanted = self._input_format
        if wanted is None:
            return given
        if not isinstance(wanted, CorpusFormat):
            return given._replace(format=wanted, is_format_given=True)
        if given.format and given.size and given.format != wanted:
            raise self._config.error("inputType", f"{given.path} is not of this type, but {given.format.name}")
        return given

    def _output(self, given: Input) -> Path:
        path = Path(given.path)
        core = self._core or re.sub(r"(?<=.)\..*", "", path.name)
        return path.with_name(core + (self._to.layer_infix if self._to else "") + self._suffix)

    def _files_of(self, output: Path) -> set[Path]:
        return self._to.files_of(output) if self._to else {output}

    def back_up(self, orders: Sequence[Order]) -> None:
        """Copy the files that the orders will replace to NAME.bak, if the project asks for that."""
        for order in orders:
            if not self._backs_up or not order.output:
                continue
            for path in self._files_of(order.output):
                if path.is_file() and not is_same_file(path, order.input.path):
                    shutil.copy2(path, path.with_name(path.name + ".bak"))


def _processing_chain(config: Config) -> tuple[list[str], bool, list[str]]:
    """The dictionaries before the rules, whether the rules run, and the dictionaries after them."""
    chain = config.text("processingChain", RULES_STEP).split()
    for step in chain:
        if (step != RULES_STEP and not step.startswith("dictionary:")) or chain.count(RULES_STEP) > 1:
            hint = 'the steps are "dictionary:NAME" and, once, "spejd"; run other tools before spejdpy'
            raise config.error("processingChain", f'the step "{step}" is not available', hint)
    if RULES_STEP not in chain:
        return chain, False, []
    position = chain.index(RULES_STEP)
    return chain[:position], True, chain[position + 1 :]


def _rule_files(config: Config, runs_rules: bool) -> list[str]:
    name = config.text("rules")
    if not runs_rules:
        return []
    if not name:
        raise config.error("rules", "no grammar is named")
    return [config.file("rules", name)]


def _tagset(config: Config) -> Tagset | None:
    name = config.text("tagset")
    if not name:
        return None
    return load_tagset(name if name in BUILT_IN else config.file("tagset", name))


def _run_settings(config: Config, dictionaries_before: list[str], dictionaries_after: list[str]) -> RunSettings:
    before: list[StepPlan] = [ForgetIds()] if config.flag("ignoreIDs") else []
    before += _ogonkify(config)
    return RunSettings(
        input_encoding=config.encoding("inputEncoding"),
        semantics=Semantics(
            config.choice("matchStrategy", _STRATEGIES, "*"), config.flag("nullAgreement"), copies_as_declared=False
        ),
        no_break_after=tuple(sorted(config.words("acronymsAfter"))),
        no_break_before=tuple(sorted(config.words("acronymsBefore"))),
        analyse=not config.flag("disableMorfeusz"),
        lenient_tags=config.flag("nonfatalTagErrors"),
        discard_deleted=config.flag("discardDeleted"),
        style=_style(config),
        before=(*before, *map(config.dictionary, dictionaries_before)),
        after=tuple(map(config.dictionary, dictionaries_after)),
    )


def _style(config: Config) -> ProjectStyle:
    return ProjectStyle(
        range_id=config.text("stringRangeMockID") or DEFAULT_RANGE_ID,
        chosen_punctuation=config.flag("disableMorfeusz"),
        plain_words=config.flag("teiSingleSyntokInterp"),
        head_features=config.flag("teiFsGroupHeads"),
        bottom_up=config.flag("teiBottomUpSyntacticStructures"),
        compact=config.flag("compactTeiOutput"),
    )


def _ogonkify(config: Config) -> list[StepPlan]:
    """The step that restores diacritics ("ogonki"), if the project has one."""
    restored = config.choice("ogonkifyStrategy", _OGONKIFY_STRATEGIES, "N")
    shortest = config.number("ogonkifyMinLength", OGONKIFY_SHORTEST)
    longest = config.number("ogonkifyMaxLength", OGONKIFY_LONGEST)
    name = config.text("ogonkifyFile")
    if restored == "none" or config.flag("disableMorfeusz"):
        return []
    if shortest > longest:
        raise config.error("ogonkifyMinLength", f"{shortest} is more than ogonkifyMaxLength, {longest}")
    pairs = tuple(_substitutions(config.file("ogonkifyFile", name))) if name else ()
    always = restored == "all words"
    return [FixSpelling(typos=False, always=always, substitutions=pairs, shortest=shortest, longest=longest)]


def _substitutions(path: str) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(split_lines(read_text(path)), 1):
        content = "".join(line.partition("#")[0].lower().split())
        if not content:
            continue
        if not re.fullmatch(r"\w+=\w+(\|\w+)*", content):
            raise SpejdError(Problem('expected letters and their replacements, as in "z=ź|ż"', path, number, 1, line))
        typed, _, meant = content.partition("=")
        yield from ((typed, letters) for letters in meant.split("|"))
