"""Writing the feature structures of tokens and words. `structures.py` describes and reads them."""

from typing import TypeAlias

from spejdpy.core.model import Form, Reading
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.reading_marks import cause_attributes

_NO_PRECEDING_SPACE = '<f name="nps"><binary value="true"/></f>'
_Lexeme: TypeAlias = tuple[str, str, list[str]]
"""A base, a part of speech, and a <symbol> for each reading."""


def string_feature(name: str, text: str) -> str:
    return f'<f name="{name}"><string>{escape(text)}</string></f>'


def symbol_feature(name: str, value: str) -> str:
    return f'<f name="{name}"><symbol value="{escape(value)}"/></f>'


def lexeme_structure(base: str, pos: str, symbols: list[str]) -> str:
    """The readings that share a base and a part of speech. Each of the `symbols` has the remainder of a tag."""
    return f'<fs type="lex">{_lexeme_features(base, pos, symbols)}</fs>'


def _lexeme_features(base: str, pos: str, symbols: list[str]) -> str:
    return f'{string_feature("base", base)}{symbol_feature("ctag", pos)}<f name="msd">{_alternatives(symbols)}</f>'


def choice_structure(symbol_id: str, reading: Reading) -> str:
    """What `disamb` holds for a chosen reading."""
    interpretation = string_feature("interpretation", ":".join(reading))
    return f'<fs type="tool_report"><f name="choice" fVal="#{symbol_id}"/>{interpretation}</fs>'


def word_structure(form: Form, options: WriteOptions) -> str:
    lexemes = _lexemes(form, options)
    is_plain = options.style.plain_words and len(lexemes) == 1
    readings = _lexeme_features(*lexemes[0]) if is_plain else _interps(lexemes, options)
    return f'<fs type="words">{string_feature("orth", form.orth)}{readings}</fs>'


def token_structure(form: Form, token_id: str, options: WriteOptions, *, is_joined: bool, changed: bool) -> str:
    """A token's structure. If just one reading is live, that is written as the choice.

    Unless a rule has `changed` the sentence, the choice says all, and the other readings are not marked as rejected.
    """
    has_choice = form.live.bit_count() == 1 and not options.ignore_disamb
    features = string_feature("orth", form.orth)
    if is_joined:
        features += _NO_PRECEDING_SPACE
    features += _interps(_lexemes(form, options, token_id, marks_rejected=changed or not has_choice), options)
    if has_choice:
        index = form.live.bit_length() - 1
        features += f'\n <f name="disamb">{choice_structure(_symbol_id(token_id, index), form.readings[index])}</f>'
    return f'<fs type="morph">{features}</fs>'


def _interps(lexemes: list[_Lexeme], options: WriteOptions) -> str:
    """The feature that lists the readings."""
    indent = "" if options.style.compact else "\n  "
    structures = [indent + lexeme_structure(*lexeme) for lexeme in lexemes]
    return f'\n <f name="interps">{_alternatives(structures)}</f>'


def _lexemes(form: Form, options: WriteOptions, token_id: str = "", *, marks_rejected: bool = True) -> list[_Lexeme]:
    """Only a token's readings get ids, since only a token has a choice."""
    lexemes: list[_Lexeme] = []
    last_lexeme = None
    for index, (base, tag) in enumerate(form.readings):
        is_live = form.is_live(index)
        if not is_live and options.discard_deleted:
            continue
        pos, _, msd = tag.partition(":")
        marks = {"value": msd}
        if token_id:
            marks["xml:id"] = _symbol_id(token_id, index)
        if not is_live and marks_rejected:
            marks |= {"nkjp:rejected": "true"} | cause_attributes(form, index)
        if (base, pos) != last_lexeme:
            last_lexeme = base, pos
            symbols: list[str] = []
            lexemes.append((base, pos, symbols))
        symbols.append(f"<symbol{attributes(marks)}/>")
    return lexemes


def _symbol_id(token_id: str, index: int) -> str:
    return f"{token_id}.{index + 1}-msd"


def _alternatives(values: list[str]) -> str:
    markup = "".join(values)
    return f"<vAlt>{markup}</vAlt>" if len(values) > 1 else markup
