"""The Python interface. It imports the rest of the package only when it is used, to keep `import spejdpy` quick."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from spejdpy.core.errors import warn_about
from spejdpy.core.findings import TermFinding
from spejdpy.core.terms import Term

if TYPE_CHECKING:
    from spejdpy.commands.inflect import InflectedForm
    from spejdpy.pipeline.pipeline import Pipeline
    from spejdpy.pipeline.sources import RuleFile

Path: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = Path | Iterable[Path]


class Grammar:
    """Rules that are ready to find terms. Get one from `load` or `Grammar.from_terms`.

    A grammar can be pickled, so `multiprocessing.Pool.map(grammar.find, texts)` works.
    """

    def __init__(self, pipeline: "Pipeline") -> None:
        self._pipeline = pipeline

    @classmethod
    def from_terms(cls, terms: Iterable[str | Mapping[str, object] | Sequence[object]], **options: Any) -> "Grammar":
        """Make a grammar of terms that are in memory.

        >>> grammar = Grammar.from_terms([{"term": "kara umowna", "en": "contractual penalty"}])
        >>> [(term.text, term.columns) for term in grammar.find("Nie zapłacił kary umownej.")]
        [('kary umownej', {'en': 'contractual penalty'})]

        Args:
            terms: Base forms, or rows of a glossary: mappings from a column's name to its value, or sequences of
                values. The column of terms is found as in a file, unless `column` names it.
            options: The keyword arguments of `load`.

        Raises:
            SpejdError: If no term can be used. A bad one is skipped with a `UserWarning`.
        """
        from spejdpy.pipeline.sources import terms_in_memory

        if isinstance(terms, (str, bytes, Mapping)):
            raise TypeError(f"from_terms() takes a list of terms or rows, not one {type(terms).__name__}")
        return cls(_built([terms_in_memory(terms)], options))

    def find(self, text: str) -> list[Term]:
        """Every term in `text`, in order of position, each before the terms nested in it.

        >>> [(term.text, term.lemma) for term in load().find("Zarząd spółki akcyjnej obraduje.")]
        [('spółki akcyjnej', 'spółka akcyjna')]
        """
        if not isinstance(text, str):
            raise TypeError(f"find() takes a str, not {type(text).__name__}")
        return self._pipeline.find(text)

    def find_all(self, texts: Iterable[str]) -> Iterator[list[Term]]:
        """One list of terms for each text. A text is taken from `texts` only when its list is asked for.

        >>> [len(terms) for terms in load().find_all(["Rada nadzorcza obraduje.", "Pada deszcz."])]
        [1, 0]
        """
        if isinstance(texts, str):
            raise TypeError("find_all() takes several texts; for one, use find()")
        return map(self.find, texts)


def load(
    *paths: Path,
    tagset: Path | None = None,
    column: str | int | None = None,
    verbatim: bool = False,
    case: Literal["ignore", "keep"] | None = None,
    encoding: str | None = None,
    min_words: int = 1,
    variants: bool = True,
    swap: bool = False,
    free_number: bool = False,
    dictionary: Paths | None = None,
    preprocess: bool = False,
    skip_step: str | Iterable[str] | None = None,
    fix_spelling: bool = False,
    group_lemmas: bool = False,
    keep_homographs: bool = False,
    flexible: bool = False,
    trace: bool = False,
    ignore_disamb: bool = False,
) -> Grammar:
    """Load grammars and lexicons of any format as one cascade; with no path, the bundled economic lexicon.

    Each keyword is the flag of `spejdpy annotate` that has the same name.

    Args:
        paths: The files, in the order in which they run.
        tagset: The name of a built-in tagset, or a tagset file, if a grammar needs one of its own.
        column: The header or number of the glossary column with the terms, if it cannot be told.
        verbatim: Take each cell of a glossary as one term, with its commas and brackets.
        case: Whether a text needs a glossary's capitals. Without it, the glossary and the dictionary decide.
        encoding: The files' encoding, if it cannot be told.
        min_words: Leave out entries of fewer words; 2 drops single words and acronyms.
        variants: Use the acronyms, ellipses and other variants that the lexicon gives.
        swap: Let a noun and its adjective change places in any entry.
        free_number: Let a frozen genitive change its number.
        dictionary: A user dictionary of words that Morfeusz lacks, or several.
        preprocess: Mark dates, addresses, numbers and the like before the rules run.
        skip_step: A step to leave out of `preprocess`, or several.
        fix_spelling: Give misspelt words the readings of their corrections too.
        group_lemmas: Give the noun groups that a grammar builds their base forms.
        keep_homographs: Keep a one-word term even where it is clearly another word, as in `Mam czas`.
        flexible: Also find terms that are coordinated, overlapping, reordered or interrupted.
        trace: Fill in each term's `trace`.
        ignore_disamb: Concerns only corpora with chosen readings, so it changes nothing in raw text.

    Raises:
        SpejdError: If a file cannot be used. Bad entries of a lexicon are skipped with a `UserWarning`.
        ValueError: If an option has a value that it cannot have.
    """
    from spejdpy.pipeline.sources import default_lexicon, read_rule_files

    options = {
        "tagset": tagset,
        "column": column,
        "verbatim": verbatim,
        "case": case,
        "encoding": encoding,
        "min_words": min_words,
        "variants": variants,
        "swap": swap,
        "free_number": free_number,
        "dictionary": dictionary,
        "preprocess": preprocess,
        "skip_step": skip_step,
        "fix_spelling": fix_spelling,
        "group_lemmas": group_lemmas,
        "keep_homographs": keep_homographs,
        "flexible": flexible,
        "trace": trace,
        "ignore_disamb": ignore_disamb,
    }
    return Grammar(_built(read_rule_files(paths or [default_lexicon()]), options))


def _built(files: "list[RuleFile]", options: dict[str, Any]) -> "Pipeline":
    from spejdpy.pipeline.options import USER_OPTIONS, Options
    from spejdpy.pipeline.pipeline import build_pipeline

    if unknown := sorted(options.keys() - USER_OPTIONS):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    pipeline = build_pipeline(files, Options.of(**options))
    warn_about(pipeline.rules.problems, stacklevel=3)
    return pipeline


class Checker:
    """Checks strings against glossaries, which it loads once. It can be pickled, and threads may share it.

    Args:
        glossaries: One file or several.
        source_column: The header or number of the glossary column with the other language, if it cannot be told.
        strict_words: Do not let a word of a term's family count as the term.
        bans_by_source: Where a source is given, forbid a term only if that has a term of its concept.
        options: The keyword arguments of `load` that say how a glossary is read.

    Raises:
        SpejdError: If a glossary cannot be used. Its bad entries are skipped with a `UserWarning`.
    """

    def __init__(
        self,
        *glossaries: Paths,
        source_column: str | int | None = None,
        strict_words: bool = False,
        bans_by_source: bool = False,
        **options: Any,
    ) -> None:
        from spejdpy.commands.check.checker import CheckOptions
        from spejdpy.commands.check.strings import StringChecker
        from spejdpy.pipeline.options import one_or_several
        from spejdpy.pipeline.sources import read_rule_files

        paths = [path for given in glossaries for path in one_or_several(given)]
        if not paths:
            raise ValueError("Checker() needs a glossary")
        pipeline = _built(read_rule_files(paths), options | {"flexible": True})
        column = None if source_column is None else str(source_column)
        self._checker = StringChecker(pipeline, CheckOptions(column, False, strict_words, bans_by_source))

    def check(self, text: str, source: str | None = None, *, source_language: str = "") -> list[TermFinding]:
        """The forbidden terms of a Polish `text`, and if its `source` is given the terms that it should have.

        Args:
            text: It may have the tags and placeholders of a program's strings. A finding's offsets count in it.
            source: The text that it translates.
            source_language: The code of the source's language, if the glossary has several.
        """
        if not isinstance(text, str) or not isinstance(source, str | None):
            raise TypeError("check() takes a str, and as its source a str or None")
        return self._checker.check(text, source or "", source_language)


def check(
    inputs: Paths,
    glossary: Paths,
    *,
    inconsistent: bool = False,
    baseline: Path | None = None,
    source_column: str | int | None = None,
    strict_words: bool = False,
    bans_by_source: bool = False,
    **options: Any,
) -> list[TermFinding]:
    """The terminology findings in translations and documents, as `spejdpy check` gives them.

    Args:
        inputs: A file or a folder, or several.
        glossary: A glossary, or several.
        inconsistent: Also report a concept that has several names.
        baseline: A file whose findings are accepted, and so left out.
        source_column: The header or number of the glossary column with the other language, if it cannot be told.
        strict_words: Do not let a word of a term's family count as the term.
        bans_by_source: In a translation, forbid a term only if the source has a term of its concept.
        options: The keyword arguments of `load` that say how a glossary is read.

    Raises:
        SpejdError: If no input can be read. Any other that cannot gives a `UserWarning`.
    """
    from spejdpy.batch.attempts import Attempts
    from spejdpy.batch.inputs import expand
    from spejdpy.commands.check import command
    from spejdpy.commands.check.baseline import Baseline
    from spejdpy.commands.check.checker import CheckOptions
    from spejdpy.pipeline.options import one_or_several
    from spejdpy.pipeline.sources import read_rule_files

    glossaries = one_or_several(glossary)
    if not glossaries:
        raise ValueError("check() needs a glossary")
    accepted = Baseline(os.fspath(baseline)) if baseline else None
    pipeline = _built(read_rule_files(glossaries), options | {"flexible": True})
    messages: list[object] = []
    files = expand(one_or_several(inputs), glossaries, on_results=messages.append)
    column = None if source_column is None else str(source_column)
    attempts = Attempts(messages.append)
    settings = CheckOptions(column, inconsistent, strict_words, bans_by_source)
    results = command.check(
        files, pipeline, attempts, messages.append, settings, named=one_or_several(inputs), baseline=accepted
    )
    if not results.compared:
        messages.append(f"nothing could be checked: {results.why_nothing_was_compared()}")
    for message in messages:
        warnings.warn(str(message), stacklevel=2)
    return [noted.finding for noted in results.noted]


def inflect(
    term: str, *, swap: bool = False, free_number: bool = False, dictionary: Paths | None = None
) -> "list[InflectedForm]":
    """Every form of a term, each with its `text`, `lemma` and `tag`.

    >>> [(form.text, form.tag) for form in inflect("kara umowna")[:2]]
    [('kara umowna', 'subst:sg:nom:f'), ('kary umownej', 'subst:sg:gen:f')]

    Args:
        term: The base form.
        swap: Also give the forms in which a noun and its adjective have changed places.
        free_number: Also give those in which a frozen genitive has changed its number.
        dictionary: A user dictionary of words that Morfeusz lacks, or several.

    Raises:
        SpejdError: If the term has no forms. A word that had to be guessed gives a `UserWarning`.
    """
    from spejdpy.commands.inflect import forms_of_term
    from spejdpy.pipeline.options import Options

    if not isinstance(term, str):
        raise TypeError(f"inflect() takes a str, not {type(term).__name__}")
    options = Options.of(verbatim=True, swap=swap, free_number=free_number, dictionary=dictionary)
    forms, problems = forms_of_term(term, options)
    warn_about(problems, stacklevel=2)
    return forms


def lemmatise(
    phrase: str,
    lemmas: str | Sequence[str] | None = None,
    tags: str | Sequence[str] | None = None,
    *,
    dictionary: Paths | None = None,
) -> str:
    """The base form of a noun phrase, whether or not any lexicon has it.

    >>> lemmatise("głównym miastem gminy")
    'główne miasto gminy'

    Args:
        phrase: The phrase as it stands in a text.
        lemmas: A tagger's lemma for each word, as a list or separated by spaces.
        tags: Its NKJP or Morfeusz tags, likewise. Without the two, readings are chosen by agreement.
        dictionary: A user dictionary of words that Morfeusz lacks, or several.

    Raises:
        SpejdError: If a tag is bad, or there is not one lemma and one tag for each word.
    """
    from spejdpy.pipeline.options import Options

    if not isinstance(phrase, str):
        raise TypeError(f"lemmatise() takes a str, not {type(phrase).__name__}")
    lemmatiser = Options.of(dictionary=dictionary).polish().lemmatiser
    if lemmas is None and tags is None:
        return lemmatiser.lemmatise(phrase)
    return lemmatiser.lemmatise_tagged(phrase.split(), _as_list(lemmas), _as_list(tags))


def _as_list(given: str | Sequence[str] | None) -> list[str]:
    return given.split() if isinstance(given, str) else list(given or ())
