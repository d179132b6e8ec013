"""The steps consult the run's user dictionary."""

import json

from tests.support.helpers import USER_DICTIONARY, write

TEXT = "Płacą blok czejnem publicznym."


def test_preprocessing_joins_the_halves_of_a_users_word(cli):
    write("words.tsv", USER_DICTIONARY)
    write("terms.txt", "blokczejn publiczny\n")
    write("text.txt", TEXT)
    outcome = cli(
        "annotate", "text.txt", "-g", "terms.txt", "--preprocess", "--dictionary", "words.tsv", "--to", "jsonl"
    )
    assert [json.loads(line)["text"] for line in outcome.stdout.splitlines()] == ["blok czejnem publicznym"]


def test_the_preprocess_command_takes_the_dictionary_too(cli):
    write("words.tsv", USER_DICTIONARY)
    write("text.txt", TEXT)
    assert json.loads(cli("preprocess", "text.txt", "--json").stdout)["steps"]["broken-words"] == 0
    outcome = cli("preprocess", "text.txt", "--json", "--dictionary", "words.tsv")
    assert json.loads(outcome.stdout)["steps"]["broken-words"] == 1
