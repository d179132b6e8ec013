"""Dividing a cell into its synonyms."""

from dataclasses import dataclass, field

from spejdpy.language.entries import HYPHENS, join_texts
from spejdpy.language.morphology import SURNAME
from spejdpy.language.words import Words
from spejdpy.lexicon.cells.acronyms import looks_like_acronym
from spejdpy.lexicon.cells.enclosures import split_at, top_level
from spejdpy.lexicon.cells.fragment import Fragment, roles_of
from spejdpy.lexicon.cells.labels import GRAMMATICAL_ENDING, CellLabels, labels_of
from spejdpy.lexicon.cells.slashes import is_symbol, resolve_slashes
from spejdpy.tags.features import CONVERBS, PARTICIPLES, Case, Pos

_SHORTEST_SENTENCE = 6


@dataclass
class Synonyms:
    """The terms of a cell, still with their brackets, and the remarks that stood among them."""

    terms: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def join_wrapped_lines(lines: list[str], words: Words) -> list[str]:
    """The lines of a cell, with each that cannot be a term by itself joined to the one above."""
    joined = lines[:1]
    for line in lines[1:]:
        above, below = Fragment(joined[-1], words), Fragment(line, words)
        if not joined[-1].endswith((",", ";", "/")) and _continues(above, below):
            joined[-1] += line if joined[-1].endswith("-") else f" {line}"
        else:
            joined.append(line)
    return joined


def _continues(above: Fragment, below: Fragment) -> bool:
    if not above.tokens or not below.tokens:
        return True
    last, first = above.tokens[-1], below.tokens[0]
    if last.is_preposition or last.text == "-" or above.is_conjunction(-1) or below.is_conjunction(0):
        return True
    if above.is_adjectival and below.head and above.tokens[0].modifier_of(below.head):
        return True
    if not above.head:
        return False
    is_its_adjective = below.is_adjectival and not first.has_noun_reading and first.modifier_of(above.head)
    return below.is_oblique or first.is_preposition or bool(is_its_adjective)


def split_synonyms(line: str, words: Words) -> Synonyms:
    """The synonyms in one line of a cell."""
    line, gloss = _split_off_gloss(line, words)
    synonyms = Synonyms(notes=[gloss] if gloss else [])
    for _, text in split_at(labels_of(words.lists).firm_separator, line):
        fragment = Fragment(text, words)
        if len(fragment.tokens) >= _SHORTEST_SENTENCE and "," in text and _is_sentence(text, words):
            synonyms.terms.append(text)
            continue
        pieces = _separated(text, words)
        is_plain_list = any(Fragment(piece, words).is_surely_nominative for piece in pieces[1:])
        run = Synonyms()
        for piece in pieces:
            _add(piece, run, words, is_plain_list=is_plain_list)
        synonyms.terms += run.terms
        synonyms.notes += run.notes
    return synonyms


def _split_off_gloss(line: str, words: Words) -> tuple[str, str]:
    """The terms, and the explanation that follows them after a dash or a colon."""
    mark = labels_of(words.lists).before_gloss.search(top_level(line))
    if not mark:
        return line, ""
    terms, gloss = line[: mark.start()], line[mark.end() :]
    left = Fragment(terms, words)
    # "prawo unijne - prawo krajowe" names a relation, and "pot.: kasa" a synonym.
    is_gloss = left.head and left.head.text != gloss.split()[0] and not left.has_finite_verb
    return (terms, gloss) if is_gloss and not terms.endswith(".") else (line, "")


def _is_sentence(text: str, words: Words) -> bool:
    """Whether it has a verb outside the relative clauses, which a term may have too."""
    clauses = [Fragment(clause, words) for clause in text.split(",")]
    return any(clause.has_finite_verb and not clause.opens_clause for clause in clauses)


def _separated(text: str, words: Words) -> list[str]:
    """The pieces between commas and slashes, with the words that a slash shares written out."""
    separated = []
    for piece in _pieces(text, words):
        for alternative in resolve_slashes(piece, words):
            separated += [piece] if alternative == piece else _pieces(alternative, words)
    return separated


def _pieces(text: str, words: Words) -> list[str]:
    """The text divided at each comma, spaced slash or disjunction that does not belong to a term."""
    labels = labels_of(words.lists)
    (_, first), *others = split_at(labels.weak_separator, text)
    fragments = [Fragment(piece, words) for _, piece in others]
    pieces = [first]
    has_three = len(fragments) == 1 and fragments[0].has_conjunction
    for index, (mark, piece) in enumerate(others):
        left, right = Fragment(pieces[-1], words), fragments[index]
        has_later_disjunction = any(later.strip().isalpha() for later, _ in others[index + 1 :])
        is_enumeration = any(later.has_conjunction for later in fragments[index:]) or has_later_disjunction
        if not left.tokens or not right.tokens:
            pieces.append(piece)
        elif _belongs(left, mark.strip(), right, labels, is_enumeration) or (
            has_three and _is_triad(left, mark, right)
        ):
            pieces[-1] += mark + piece
        else:
            pieces.append(piece)
    return [piece for piece in pieces if piece.strip()]


def _belongs(left: Fragment, mark: str, right: Fragment, labels: CellLabels, is_enumeration: bool) -> bool:
    """Whether a separator is part of one term. In an enumeration a conjunction follows, as it may inside a name."""
    if mark == ",":
        return _comma_belongs(left, right, labels, is_enumeration)
    return _slash_belongs(left, right) if mark == "/" else _disjunction_belongs(left, right)


def _comma_belongs(left: Fragment, right: Fragment, labels: CellLabels, is_enumeration: bool) -> bool:
    first = right.tokens[0]
    if labels.without_synonym_label(right.text) != right.text or labels.note_opener.match(right.text):
        return False
    if right.opens_clause or left.text.endswith(tuple(HYPHENS)) or first.classes & set(CONVERBS):
        return True
    if first.text.isdigit() and right.is_one_word:
        return True
    if first.classes == {Pos.ABBREVIATION} and not right.is_noun_phrase:
        return not labels.is_usage_label(right.text)
    if right.is_adjectival and not right.is_one_word and first.classes & set(PARTICIPLES) and left.is_noun_phrase:
        return True
    return is_enumeration and (right.is_oblique or _parallel_position(left, right) is not None)


def _is_triad(left: Fragment, mark: str, right: Fragment) -> bool:
    """Whether three nominatives make one name: `wolność, równość i braterstwo`, `Bonaire, Sint Eustatius i Saba`."""
    if mark.strip() != "," or not left.is_one_word or looks_like_acronym(left.text):
        return False
    return right.is_conjunction(1) or (left.text.istitle() and right.tokens[0].is_capitalised)


def _slash_belongs(left: Fragment, right: Fragment) -> bool:
    """A slash does between symbols inside a phrase: `protokół TCP / IP`, but not `PKB / PNB`."""
    is_between_symbols = is_symbol(left.tokens[-1].text) and is_symbol(right.tokens[0].text)
    return is_between_symbols and not (left.is_one_word and right.is_one_word)


def _disjunction_belongs(left: Fragment, right: Fragment) -> bool:
    """Only two noun phrases of one length are taken for synonyms."""
    return not (left.is_noun_phrase and right.is_surely_nominative and len(left.tokens) == len(right.tokens))


def _add(piece: str, run: Synonyms, words: Words, *, is_plain_list: bool) -> None:
    """Add a piece as a term, as another ending of the term before it, or as a note.

    In a plain list, whose other pieces are whole terms, so is one that may be either a plural or a genitive.
    """
    labels = labels_of(words.lists)
    if not run.terms:
        run.terms.append(piece)
        return
    if labels.note_opener.match(piece) or labels.is_usage_label(piece) or GRAMMATICAL_ENDING.fullmatch(piece):
        run.notes.append(piece)
        return
    piece = labels.without_synonym_label(piece)
    left, right = Fragment(run.terms[-1], words), Fragment(piece, words)
    if not left.tokens or not right.tokens:
        run.terms[-1] += f" {piece}"
    elif _is_inverted_name(left, right):
        run.terms[-1] = f"{piece} {run.terms[-1]}"
    elif is_plain_list and right.is_noun_phrase:
        run.terms.append(piece)
    elif (position := _parallel_position(left, right)) is not None:
        shared = join_texts((token.text, token.frozen.glued) for token in left.tokens[:position])
        run.terms.append(f"{shared} {piece}")
    elif not left.is_noun_phrase or not left.head:
        run.terms.append(piece)
    elif right.tokens[0].is_preposition:
        run.notes.append(piece)
    elif right.is_oblique or (right.is_adjectival and _only_modifies(right, left)):
        run.terms.append(f"{left.text} {piece}")
    else:
        run.terms.append(piece)


def _only_modifies(adjective: Fragment, phrase: Fragment) -> bool:
    """Whether an adjective is no term by itself: `kredyt, hipoteczny`, but not `nabywca, kupujący`."""
    first = adjective.tokens[0]
    may_be_noun = first.has_noun_reading or bool(first.classes & set(PARTICIPLES))
    return not may_be_noun and phrase.head is not None and first.modifier_of(phrase.head) is not None


def _is_inverted_name(left: Fragment, right: Fragment) -> bool:
    """Whether a surname stands before its given name: `Greenspan, Alan`, but not `Adam, Ewa`."""
    surname, given = left.tokens[0], right.tokens[0]
    if not left.is_one_word or not surname.text.istitle() or not given.text.istitle():
        return False
    is_given_name = any(given.is_given_name(noun.lemma) for noun in given.nouns)
    is_surname = not surname.known or any(SURNAME in surname.kinds(noun.lemma) for noun in surname.nouns)
    return is_given_name and is_surname and not any(surname.is_given_name(noun.lemma) for noun in surname.nouns)


def _parallel_position(left: Fragment, right: Fragment) -> int | None:
    """The place in `left` from which `right` can replace its end, if `right` is no term by itself."""
    first = right.tokens[0]
    if right.is_surely_nominative or not left.head or not first.readings:
        return None
    repeats_a_noun = any(first.is_form_of(token) for token in left.tokens)
    if right.is_noun_phrase and repeats_a_noun:
        return None
    wanted = {role for role in roles_of(first) if role != ("noun", Case.NOMINATIVE)}
    if right.is_noun_phrase:
        has_preposition = any(token.is_preposition for token in left.tokens)
        wanted &= {("noun", Case.GENITIVE), ("noun", Case.ACCUSATIVE)} if has_preposition else {("noun", Case.GENITIVE)}
    for position in reversed(range(1, len(left.tokens))):
        if wanted & left.roles(position):
            return position
    return None
