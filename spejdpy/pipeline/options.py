"""The one set of options from which the command line, `load` and the spaCy component build a pipeline."""

import codecs
import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Self, TypeAlias

from spejdpy.core.errors import UsageError
from spejdpy.engine.cascade import Semantics
from spejdpy.formats.base import ProjectStyle, ReadOptions, WriteOptions
from spejdpy.language.interface import Language
from spejdpy.polish.language import POLISH, Polish, as_polish
from spejdpy.polish.loading import DictionaryFile, new_polish, shared_polish
from spejdpy.steps.base import StepPlan
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import load_tagset

PathLike: TypeAlias = str | os.PathLike[str]

CASE_CHOICES = ("ignore", "keep")
USER_OPTIONS = (
    "case",
    "column",
    "dictionary",
    "encoding",
    "fix_spelling",
    "flexible",
    "free_number",
    "group_lemmas",
    "ignore_disamb",
    "keep_homographs",
    "min_words",
    "preprocess",
    "skip_step",
    "swap",
    "tagset",
    "trace",
    "variants",
    "verbatim",
)
"""The options that users set. Each is a flag of `annotate`, a keyword of `load` and a setting of the component."""


@dataclass(frozen=True)
class RunSettings:
    """What only a Spejd config.ini, or a command for its own purpose, can set.

    Attributes:
        input_encoding: The encoding of the input alone, and not of the rules.
        no_break_after: Words whose dot ends no sentence.
        no_break_before: Words before which a dot ends none.
        analyse: Whether raw text is given readings.
        lenient_tags: Whether a bad tag is only a warning.
        with_layers: Whether the words and groups in the files beside a corpus are read too.
        before: Steps that run after pre-processing and before spelling is corrected.
        after: Steps that run after the rules.
    """

    input_encoding: str | None = None
    semantics: Semantics = field(default_factory=Semantics)
    no_break_after: tuple[str, ...] = ()
    no_break_before: tuple[str, ...] = ()
    analyse: bool = True
    lenient_tags: bool = False
    discard_deleted: bool = False
    with_layers: bool = False
    style: ProjectStyle = field(default_factory=ProjectStyle)
    before: tuple[StepPlan, ...] = ()
    after: tuple[StepPlan, ...] = ()


@dataclass(frozen=True)
class Options:
    """All that shapes results, as plain data that refers to no file. `spejdpy.load` describes each option."""

    # What a lexicon is compiled into.
    language_code: str = POLISH
    encoding: str | None = None
    column: str | None = None
    verbatim: bool = False
    case: str | None = None
    min_words: int = 1
    variants: bool = True
    swap: bool = False
    free_number: bool = False
    flexible: bool = False
    portable: bool = False
    dictionary: tuple[DictionaryFile, ...] = ()
    # How the rules are run.
    tagset: Tagset | None = None
    ignore_disamb: bool = False
    preprocess: bool = False
    skip_step: tuple[str, ...] = ()
    fix_spelling: bool = False
    group_lemmas: bool = False
    keep_homographs: bool = False
    trace: bool = False
    settings: RunSettings = field(default_factory=RunSettings)

    @classmethod
    def of(
        cls,
        *,
        tagset: PathLike | None = None,
        encoding: str | None = None,
        column: str | int | None = None,
        dictionary: PathLike | Iterable[PathLike] | None = None,
        skip_step: str | Iterable[str] | None = None,
        **others: Any,
    ) -> Self:
        """Options from values as users give them. They are checked, and the files that they name are read."""
        options = cls(
            tagset=load_tagset(os.fspath(tagset)) if tagset else None,
            encoding=encoding_named(encoding) if encoding else None,
            column=None if column is None else str(column),
            dictionary=tuple(map(DictionaryFile.read, one_or_several(dictionary))),
            skip_step=one_or_several(skip_step),
            **others,
        )
        if options.min_words < 1:
            raise UsageError(f"--min-words must be 1 or more, not {options.min_words}")
        if options.case not in (None, *CASE_CHOICES):
            raise UsageError(f"--case must be {' or '.join(CASE_CHOICES)}, not {options.case!r}")
        if options.flexible and options.portable:
            raise UsageError("--flexible needs actions that other Spejds lack, so it cannot be --portable")
        if options.skip_step and not options.preprocess:
            raise UsageError("--skip-step needs --preprocess")
        options.steps_before()  # A wrong name of a step fails here, and not at the first sentence.
        return options

    def for_lexicons(self) -> "Options":
        """Only the options that change what a lexicon is compiled into."""
        return Options(
            language_code=self.language_code,
            encoding=self.encoding,
            column=self.column,
            verbatim=self.verbatim,
            case=self.case,
            min_words=self.min_words,
            variants=self.variants,
            swap=self.swap,
            free_number=self.free_number,
            flexible=self.flexible,
            portable=self.portable,
            dictionary=self.dictionary,
        )

    def for_words(self) -> "Options":
        """Only the options that change the analysis of a word or a term."""
        return Options(language_code=self.language_code, dictionary=self.dictionary)

    def language(self, *, is_shared: bool = True) -> Language:
        """The language of the text and the terms. One that is not shared has empty caches, which are freed with it."""
        if self.language_code != POLISH:
            from spejdpy.language.plain import PlainLanguage

            return PlainLanguage.of(self.language_code)
        return shared_polish(self.dictionary) if is_shared else new_polish(self.dictionary)

    def polish(self) -> Polish:
        """The language, for work that only Polish can do."""
        return as_polish(self.language())

    @property
    def reading(self) -> ReadOptions:
        encoding = self.encoding or self.settings.input_encoding
        return ReadOptions(self.tagset, encoding, self.ignore_disamb, self.settings.with_layers)

    @property
    def writing(self) -> WriteOptions:
        return WriteOptions(self.ignore_disamb, self.settings.discard_deleted, self.settings.style)

    def steps_before(self) -> list[StepPlan]:
        """What runs before the rules. Pre-processing is first, so that no address or name passes for a misspelling."""
        plans = list(self.settings.before)
        if self.preprocess:
            from spejdpy.steps.preprocessing import Preprocessing

            plans.insert(0, Preprocessing(self.skip_step))
        if self.fix_spelling:
            from spejdpy.steps.respelling import FixSpelling

            plans.append(FixSpelling())
        return plans

    def steps_after(self) -> list[StepPlan]:
        plans = list(self.settings.after)
        if self.group_lemmas:
            from spejdpy.steps.group_lemmas import GroupLemmas

            plans.append(GroupLemmas())
        return plans

    def fingerprint(self) -> str:
        """A text that is equal, in any process, for options that give the same results."""
        # A tagset prints as its address.
        tagset = self.tagset and (self.tagset.attributes, self.tagset.classes, self.tagset.ranges)
        return ascii((replace(self, tagset=None), tagset))


def encoding_named(name: str) -> str:
    """Python's own name for a text encoding."""
    try:
        b"x".decode(name, "ignore")
    except LookupError:
        raise UsageError(f'unknown encoding "{name}"') from None
    return codecs.lookup(name).name


def one_or_several(given: PathLike | Iterable[PathLike] | None) -> tuple[str, ...]:
    """The values of an option that may be repeated."""
    if isinstance(given, (str, os.PathLike)):
        return (os.fspath(given),)
    return tuple(os.fspath(path) for path in given or ())
