"""The pipeline: it reads documents into sentences, and runs the steps and rules on them."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from spejdpy.core.errors import Problem, stop_at
from spejdpy.core.memo import Memo
from spejdpy.core.model import Sentence
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import Passage, Term
from spejdpy.engine.cascade import Cascade, Stage, StageFactory
from spejdpy.engine.trace import TracedStage
from spejdpy.formats.base import CorpusFormat, Document, DocumentFormat, Source, TextDocument
from spejdpy.formats.reading import CorpusLoader
from spejdpy.formats.registry import DEFAULT_INPUT
from spejdpy.pipeline.loading import Rules, load_rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sieve import Sieve
from spejdpy.pipeline.sources import BatchAnalyser, RuleFile
from spejdpy.polish.language import Polish
from spejdpy.steps.base import Step, StepContext
from spejdpy.steps.homographs import HomographFilter
from spejdpy.tags.tagset import Tagset
from spejdpy.tags.tagset_file import built_in_tagsets
from spejdpy.text.reader import RawSentence, analyse, long_run_problem, split_text, without_long_runs
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser

if TYPE_CHECKING:
    from spejdpy.language.words import Words


def build_pipeline(
    files: Sequence[RuleFile],
    options: Options,
    warn: Callable[[str], None] = warnings.warn,
    analyser: BatchAnalyser | None = None,
) -> "Pipeline":
    """The pipeline for these grammars and lexicons. Every entry point builds its own through this function.

    What was wrong with the lexicons' entries is in the result's `rules`. `warn` is told of faults in the input that
    the options tolerate; it must be a module's function, so that the pipeline can be pickled.
    """
    return Pipeline(load_rules(files, options, analyser), options, warn)


class StepChain(NamedTuple):
    """All that runs on a sentence of one tagset. One of the `steps` runs the `cascade` of rules."""

    cascade: Cascade
    homographs: HomographFilter | None
    steps: list[Step]

    def run(self, sentence: Sentence) -> Sentence:
        for step in self.steps:
            step.run(sentence)
        return sentence


class Pipeline:
    """Rules and options, ready to run. What it works out for one input, it keeps for the next."""

    def __init__(
        self, rules: Rules, options: Options, warn: Callable[[str], None] = warnings.warn, stage: StageFactory = Stage
    ) -> None:
        self.rules = rules
        self.options = options
        self.language = options.language()
        self._analyser = self.language if options.settings.analyse else None
        self.corpora = CorpusLoader(options.reading._replace(analyser=self._analyser, warn=warn), self._choose_tagset)
        self.chains: Memo[Tagset, StepChain] = Memo(self._bind)
        self._splitter = Splitter(
            self.language.lists.writing,
            frozenset(options.settings.no_break_after),
            frozenset(options.settings.no_break_before),
            rules.stops,
        )
        self._warn = warn
        self._stage = TracedStage if options.trace else stage

    def __reduce__(self) -> tuple[type["Pipeline"], tuple[object, ...]]:
        """Pickle it without the caches and the analyser, which a copy makes anew."""
        return Pipeline, (self.rules, self.options, self._warn)

    def with_stages(self, stage: StageFactory) -> "Pipeline":
        """A fresh pipeline that runs each grammar through another kind of stage."""
        return Pipeline(self.rules, self.options, self._warn, stage)

    @cached_property
    def words(self) -> "Words":
        """An analyser of terms, for a worker that is sent them in batches."""
        return self.language.words()

    def _choose_tagset(self, candidates: Sequence[Tagset]) -> Tagset:
        tagset = self.rules.fitting(candidates)
        return tagset.lenient(self._warn) if self.options.settings.lenient_tags else tagset

    def _bind(self, tagset: Tagset) -> StepChain:
        def load_grammar(path: str) -> Step:
            rules = load_rules([RuleFile.read(path)], Options())
            return Cascade(rules.programs, rules.fitting([tagset]))

        context = StepContext(tagset, self.language, load_grammar)
        cascade = Cascade(self.rules.programs, tagset, self.options.settings.semantics, self._stage)
        homographs = None
        if isinstance(self.language, Polish) and not self.options.keep_homographs:
            homographs = HomographFilter(cascade, self.language)
        steps: list[Step] = [homographs or cascade, *(plan.bind(context) for plan in self.options.steps_after())]
        for plan in reversed(self.options.steps_before()):
            steps = plan.ahead_of(steps, context)
        return StepChain(cascade, homographs, steps)

    @cached_property
    def _analysis_tagset(self) -> Tagset:
        """The tagset into which raw text is analysed: the first that the rules fit."""
        return self.options.tagset or self.rules.first_fitting(built_in_tagsets())

    @cached_property
    def text_tagset(self) -> Tagset:
        """The tagset in which rules see raw text."""
        return self.corpora.tagset(() if self.options.tagset else (self._analysis_tagset.name,))

    @cached_property
    def _tokeniser(self) -> Tokeniser:
        return Tokeniser(self._analyser, self._analysis_tagset)

    @property
    def text_chain(self) -> StepChain:
        return self.chains[self.text_tagset]

    def split(
        self, text: TextDocument, file: str = "", on_fault: Callable[[Problem], None] = stop_at
    ) -> Iterator[RawSentence]:
        """The text's sentences. `on_fault` is told of each run in the `file` that is too long to be read."""

        def on_long_run(run: RawSentence) -> None:
            on_fault(long_run_problem(run.text, file, text.layout.locate(run.start).line if text.layout else run.line))

        return self.sentences_of(text.blocks, on_long_run)

    def sentences_of(self, blocks: Iterable[str], on_long_run: Callable[[RawSentence], None]) -> Iterator[RawSentence]:
        return without_long_runs(split_text(blocks, self._splitter), on_long_run)

    def analysed(self, raw: RawSentence) -> Sentence:
        """A sentence of raw text as tokens with their readings."""
        return analyse(raw, self._tokeniser)

    @cached_property
    def _sieve(self) -> Sieve | None:
        """The sieve, if the rules are one grammar that it can bound and nothing else runs."""
        chain = self.text_chain
        if len(chain.steps) > 1 or chain.steps[0] not in (chain.cascade, chain.homographs) or self._stage is not Stage:
            return None
        if len(chain.cascade.stages) != 1 or chain.cascade.stages[0].program.scanned_words is None:
            return None
        return Sieve(chain.cascade.stages[0], self._tokeniser, chain.homographs)

    def words_of(self, run: str) -> frozenset[str]:
        """In lower case, the orths and bases in a stretch between spaces. It is quicker than an analysis."""
        return self._tokeniser.words_of(run)[0]

    def passage(self, raw: RawSentence, doc: str | int, number: int) -> Passage:
        """The terms of a sentence of raw text. For them alone, most sentences need not be analysed whole."""
        terms = self._sieve.terms(raw, number) if self._sieve else None
        if terms is None:
            return passage_of(self.text_chain.run(self.analysed(raw)), doc, number)
        return Passage(doc, number, raw.start, raw.text, raw.gap, terms)

    def passages(self, source: Source, *, with_terms_only: bool) -> Iterator[Passage]:
        if not isinstance(source.format, DocumentFormat):
            found = (passage for document in self.annotate(source) for passage in document.passages())
            yield from (passage for passage in found if passage.terms or not with_terms_only)
            return
        for text in source.format.texts(source, self.options.reading.encoding):
            for number, raw in enumerate(self.split(text, source.name, source.on_fault)):
                passage = self.passage(raw, text.id, number)
                if passage.terms or not with_terms_only:
                    yield text.layout.placed(passage) if text.layout else passage

    def read(self, source: Source) -> Iterator[Document]:
        """The source's documents as they stand."""
        if isinstance(source.format, CorpusFormat):
            yield self.corpora.document(source, source.format)
        elif isinstance(source.format, DocumentFormat):
            for text in source.format.texts(source, self.options.reading.encoding):
                sentences = map(self.analysed, self.split(text, source.name, source.on_fault))
                yield Document(text.id, source.format, self.text_tagset, sentences, text.layout)

    def annotated(self, document: Document) -> Document:
        """The document, with the steps and rules run on each sentence as it is read."""
        run = self.chains[document.tagset].run
        return document._replace(
            pieces=(piece if isinstance(piece, bytes) else run(piece) for piece in document.pieces)
        )

    def annotate(self, source: Source) -> Iterator[Document]:
        return map(self.annotated, self.read(source))

    def annotate_text(self, text: str) -> Document:
        sentences = map(self.analysed, self.split(TextDocument("", [text])))
        return self.annotated(Document("", DEFAULT_INPUT, self.text_tagset, sentences))

    def find(self, text: str) -> list[Term]:
        sentences = enumerate(self.split(TextDocument("", [text])))
        return [term for number, raw in sentences for term in self.passage(raw, "", number).terms]
