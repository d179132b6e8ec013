"""From grammar and lexicon files to a cascade, through the cache."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.engine.program import Program
from spejdpy.files.streams import digest_of
from spejdpy.grammar.checks import use_faults
from spejdpy.pipeline import cache
from spejdpy.pipeline.sources import CompiledFile, LoadOptions, RuleFile
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import BUILT_IN, built_in


@dataclass
class Rules:
    """The programs of a cascade, each with the files it was made from."""

    options: LoadOptions
    programs: list[Program] = field(default_factory=list)
    files: list[list[RuleFile]] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def columns(self) -> list[str]:
        return list({name: None for program in self.programs for name in program.columns})

    def fitting(self, tagsets: Sequence[Tagset]) -> Tagset:
        """The first of these tagsets that the rules can run on, accepting the tags of the others too."""
        tagset = self.first_fitting(tagsets)
        others = [other for other in tagsets if other is not tagset]
        return tagset.or_else(*others) if others else tagset

    def first_fitting(self, tagsets: Sequence[Tagset]) -> Tagset:
        for tagset in tagsets:
            if not any(any(use_faults(use, tagset)) for program in self.programs for use in program.uses):
                return tagset
        from spejdpy.pipeline.building import checked_source

        for program, files in zip(self.programs, self.files, strict=True):
            if files[0].is_grammar:
                checked_source(files[0], self.options, tagsets)
            for use in program.uses:
                for fault in use_faults(use, tagsets[0]):
                    raise SpejdError(Problem(fault.message, program.file, hint=fault.hint))
        raise AssertionError("a rule that does not fit the first tagset has been reported")


def load_rules(paths: Sequence[str], options: LoadOptions, tagset: Tagset | None = None) -> Rules:
    """Grammars run in the order given. Lexicons that stand next to each other are compiled as one."""
    rules = Rules(options, keys=options.dictionary_digests())
    for is_grammar, run in groupby(map(RuleFile.read, paths), lambda file: file.is_grammar):
        for files in [[file] for file in run] if is_grammar else [list(run)]:
            key = cache_key(files, options)
            built = cache.load(key, CompiledFile)
            if built is None or any(digest_of(path) != digest for path, digest in built.consulted.items()):
                from spejdpy.pipeline.building import build

                built = build(files, options, [tagset] if tagset else list(map(built_in, BUILT_IN)))
                cache.store(key, built)
            built.program.file = files[0].name
            rules.programs.append(built.program)
            rules.files.append(files)
            rules.keys += key, *built.consulted.values()
            rules.skipped += built.skipped
            rules.warnings += built.warnings
    return rules


def cache_key(files: Sequence[RuleFile], options: LoadOptions) -> str:
    if files[0].is_grammar:
        return cache.key_of([repr(options.encoding).encode(), files[0].data])
    recipe = ascii((options, options.dictionary_digests())).encode()
    return cache.key_of([recipe, *(part for file in files for part in (ascii(file.name).encode(), file.data))])
