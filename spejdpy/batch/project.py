"""Running a Spejd project: its settings, which files it reads, and where it writes."""

import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from spejdpy.batch.batch import Order
from spejdpy.batch.config import Config
from spejdpy.batch.inputs import Input, Source, expand
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.cascade import Semantics, StepPlan
from spejdpy.engine.matcher import Strategy
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.formats.registry import LAYER, LAYERS
from spejdpy.grammar.expressions import matcher
from spejdpy.pipeline.pipeline import Settings
from spejdpy.steps.forget_ids import ForgetIds
from spejdpy.steps.respelling import FixSpelling
from spejdpy.tags.tagset_file import BUILT_IN, load_tagset
from spejdpy.text.sentences import Splitter

DEFAULT_INPUT_FILES = r"(morph\.xml|ann_morphosyntax\.xml|.*\.txt)(\.gz)?"
_STRATEGIES: dict[str, Strategy] = {"*": "greedy", "+": "possessive", "?": "reluctant"}


class _AsText(Input):
    def open(self, on_progress: Callable[[int], None] = lambda _: None) -> Source:
        source = super().open(on_progress)
        source.kind = "text"
        return source


class Project:
    def __init__(self, config: Config) -> None:
        self._config = config
        chain = config.text("processingChain", "spejd").split()
        for step in chain:
            if (step != "spejd" and not step.startswith("dictionary:")) or chain.count("spejd") > 1:
                hint = 'the steps are "dictionary:NAME" and, once, "spejd"; run other tools before spejdpy'
                raise config.error("processingChain", f'the step "{step}" is not available', hint)
        rules_at = chain.index("spejd") if "spejd" in chain else len(chain)
        rules, tagset = config.text("rules"), config.text("tagset")
        if "spejd" in chain and not rules:
            raise config.error("rules", "no grammar is named")
        self.rule_files = [config.file("rules", rules)] if "spejd" in chain else []
        before: list[StepPlan] = [ForgetIds()] if config.flag("ignoreIDs") else []
        before += _ogonkify(config)
        self.settings = Settings(
            tagset=load_tagset(tagset if tagset in BUILT_IN else config.file("tagset", tagset)) if tagset else None,
            ignore_disamb=config.flag("ignoreDisamb"),
            encoding=config.encoding("inputEncoding"),
            semantics=Semantics(config.choice("matchStrategy", _STRATEGIES, "*"), config.flag("nullAgreement")),
            splitter=Splitter(config.words("acronymsAfter"), config.words("acronymsBefore")),
            analyse=not config.flag("disableMorfeusz"),
            lenient_tags=config.flag("nonfatalTagErrors"),
            trace=config.flag("ruleMarking"),
            discard_deleted=config.flag("discardDeleted"),
            before=(*before, *map(config.dictionary, chain[:rules_at])),
            after=tuple(map(config.dictionary, chain[rules_at + 1 :])),
        )
        self.jobs = config.number("maxThreads", 0) or None
        self._kind = config.choice("inputType", {"auto": "", "xcesAna": "xces", "tei": "tei", "txt": "text"}, "auto")
        self._to = config.choice("outputType", {"xcesAna": "xces", "tei": "tei", "null": ""}, "xcesAna")
        self._core = config.text("outputFilenameCore")
        self._suffix = config.text("outputSuffix", "Sh.xml") + (".gz" if config.flag("compressOutput") else "")
        self._backup = config.flag("backupExistingFiles", default=True)
        try:
            self._is_input = matcher(config.text("inputFiles") or DEFAULT_INPUT_FILES, "")
        except ValueError as error:
            raise config.error("inputFiles", f"malformed regular expression: {error}") from None

    def orders(self, paths: Sequence[str]) -> list[Order]:
        """A file that is named is read whatever its name. Results of an earlier run are not read again."""
        inputs = [given for given in expand(paths) if given.path in paths or self._is_input(Path(given.path).name)]
        results = {path for given in inputs for path in _files(self._output(given)) if path != Path(given.path)}
        inputs = [given for given in inputs if given.path in paths or Path(given.path) not in results]
        if not inputs:
            raise self._config.error("inputFiles", f"no file in {', '.join(paths)} has such a name")
        orders, sources = [], {Path(given.path): given.path for given in inputs}
        for given in inputs:
            if given.path == STANDARD_STREAM:
                raise SpejdError(Problem("with -c, results are written beside the input, so it must be a file"))
            if self._kind not in ("", "text", given.kind) and given.kind and given.size:
                raise self._config.error("inputType", f"{given.path} is not of this type, but {given.kind}")
            output = self._output(given)
            if self._to and output in sources:
                raise SpejdError(
                    Problem(f"its result {output} would overwrite {sources[output]} or that file's result", given.path)
                )
            sources[output] = given.path
            own = _AsText(*given._replace(kind="text")) if self._kind == "text" else given
            orders.append(Order(own, self._to, output.absolute()) if self._to else Order(own, "jsonl"))
        return orders

    def _output(self, given: Input) -> Path:
        path = Path(given.path)
        core = self._core or re.sub(r"(?<=.)\..*", "", path.name)
        return path.with_name(core + ("_{layer}" if self._to == "tei" else "") + self._suffix)

    def back_up(self, orders: Sequence[Order]) -> None:
        for order in orders if self._backup else ():
            for path in _files(order.output) if order.output else ():
                if path.is_file() and not (order.given.size and path.samefile(order.given.path)):
                    shutil.copy2(path, path.with_name(path.name + ".bak"))


def _ogonkify(config: Config) -> list[StepPlan]:
    strategy = config.choice("ogonkifyStrategy", {own: own for own in "ANM"}, "N")
    shortest, longest = config.number("ogonkifyMinLength", 3), config.number("ogonkifyMaxLength", 13)
    name = config.text("ogonkifyFile")
    if strategy == "N" or config.flag("disableMorfeusz"):
        return []
    if shortest > longest:
        raise config.error("ogonkifyMinLength", f"{shortest} is more than ogonkifyMaxLength, {longest}")
    pairs = tuple(_substitutions(config.file("ogonkifyFile", name))) if name else ()
    return [FixSpelling(typos=False, always=strategy == "A", substitutions=pairs, shortest=shortest, longest=longest)]


def _substitutions(path: str) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(split_lines(read_text(path)), 1):
        if content := "".join(line.partition("#")[0].lower().split()):
            if not re.fullmatch(r"\w+=\w+(\|\w+)*", content):
                raise SpejdError(
                    Problem('expected letters and their replacements, as in "z=ź|ż"', path, number, 1, line)
                )
            typed, _, meant = content.partition("=")
            yield from ((typed, own) for own in meant.split("|"))


def _files(output: Path) -> set[Path]:
    return {output.with_name(output.name.replace(LAYER, layer)) for layer in LAYERS}
