"""From grammars and lexicons to programs, through the cache."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from spejdpy.core.errors import Problem, SpejdError, summarised
from spejdpy.core.terms import ListedTerm
from spejdpy.engine.program import Program
from spejdpy.files.streams import digest_of
from spejdpy.grammar.checks import use_faults
from spejdpy.pipeline import cache
from spejdpy.pipeline.listing import listed_terms
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import BatchAnalyser, CompiledFile, RuleFile
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import built_in_tagsets


@dataclass
class Rules:
    """The programs of a cascade.

    Attributes:
        encoding: The encoding that was named for the files.
        files: For each program, the files that it was made from.
        keys: Digests that change with anything that the programs depend on.
        skipped: The lexicon entries that were left out.
        warnings: Those that were kept, though something is amiss.
        decisions: How each glossary was understood, where it could be understood otherwise.
    """

    encoding: str | None = None
    programs: list[Program] = field(default_factory=list)
    files: list[list[RuleFile]] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    decisions: list[Problem] = field(default_factory=list)

    @property
    def problems(self) -> list[Problem]:
        """What a Python caller is warned of."""
        return self.skipped + summarised(self.warnings)

    def listed_terms(self) -> list[ListedTerm]:
        """The terms that the rules can find, in the order of their files and lines."""
        return listed_terms(self.programs)

    @property
    def columns(self) -> list[str]:
        """The names of the glossary columns that terms may have."""
        return list(dict.fromkeys(name for program in self.programs for name in program.columns))

    @property
    def has_marks(self) -> bool:
        """Whether some terms may stand off, and so have `match` and `parts`."""
        return any(program.has_marks for program in self.programs)

    @property
    def stops(self) -> dict[str, tuple[str, ...]]:
        """For a word before a full stop inside some term, how the words after that stop start."""
        stops: dict[str, tuple[str, ...]] = {}
        for program in self.programs:
            stops |= {before: (*stops.get(before, ()), *after) for before, after in program.stops.items()}
        return stops

    def fitting(self, tagsets: Sequence[Tagset]) -> Tagset:
        """The first of these tagsets that the rules can run on, accepting the tags of the others too."""
        tagset = self.first_fitting(tagsets)
        return tagset.or_else(*(other for other in tagsets if other is not tagset))

    def first_fitting(self, tagsets: Sequence[Tagset]) -> Tagset:
        """The first of these tagsets that has every name that the rules use. Raises `SpejdError` if none has."""
        for tagset in tagsets:
            if not any(self._misfits(tagset)):
                return tagset
        from spejdpy.pipeline.building import checked_grammar

        # A program does not know the lines of its faults, so a grammar is parsed again to report them.
        for files in self.files:
            if files[0].is_grammar:
                checked_grammar(files[0], self.encoding, tagsets)
        raise SpejdError(next(self._misfits(tagsets[0])))

    def _misfits(self, tagset: Tagset) -> Iterator[Problem]:
        for program in self.programs:
            for use in program.uses:
                for fault in use_faults(use, tagset):
                    yield Problem(fault.message, program.file, hint=fault.hint)


def load_rules(files: Sequence[RuleFile], options: Options, analyser: BatchAnalyser | None = None) -> Rules:
    """The programs of these files, in their order."""
    rules = Rules(options.encoding)
    for unit in _compiled_together(files):
        key = cache_key(unit, options)
        compiled = _cached(key) or _built(key, unit, options, analyser)
        compiled.program.file = unit[0].name
        rules.programs.append(compiled.program)
        rules.files.append(unit)
        rules.keys += [key, *compiled.consulted.values()]
        rules.skipped += compiled.skipped
        rules.warnings += compiled.warnings
        rules.decisions += compiled.decisions
    return rules


def _compiled_together(files: Sequence[RuleFile]) -> Iterator[list[RuleFile]]:
    """Each grammar alone, and lexicons that stand next to each other as one, so that their terms can nest."""
    for is_grammar, neighbours in groupby(files, lambda file: file.is_grammar):
        if is_grammar:
            yield from ([file] for file in neighbours)
        else:
            yield list(neighbours)


def _cached(key: str) -> CompiledFile | None:
    compiled = cache.load(key, CompiledFile)
    if compiled and all(digest_of(path) == digest for path, digest in compiled.consulted.items()):
        return compiled
    return None


def _built(key: str, files: list[RuleFile], options: Options, analyser: BatchAnalyser | None) -> CompiledFile:
    from spejdpy.pipeline.building import build

    compiled = build(files, options, [options.tagset] if options.tagset else built_in_tagsets(), analyser)
    cache.store(key, compiled)
    return compiled


def cache_key(files: Sequence[RuleFile], options: Options) -> str:
    """A digest of all that the program of these files depends on."""
    if files[0].is_grammar:
        return cache.key_of([repr(options.encoding).encode(), files[0].data])
    inputs = [options.for_lexicons().fingerprint().encode()]
    for file in files:
        inputs += [ascii(file.name).encode(), file.data]
    return cache.key_of(inputs)
