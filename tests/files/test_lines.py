"""The one line reader."""

import random

import pytest

from spejdpy.files.lines import split_lines, stream_lines


def test_only_line_ends_divide():
    assert split_lines("a\r\nb\rc\nd\fe\u2028f\n") == ["a", "b", "c", "d\fe\u2028f", ""]
    assert split_lines("a\r\nb\rc", keep_ends=True) == ["a\r\n", "b\r", "c"]


@pytest.mark.parametrize("keep_ends", [False, True])
def test_where_the_blocks_are_cut_makes_no_difference(keep_ends):
    draw = random.Random(1)
    for _ in range(500):
        blocks = ["".join(draw.choices("ab\r\n", k=draw.randrange(5))) for _ in range(draw.randrange(6))]
        assert list(stream_lines(blocks, 100, keep_ends=keep_ends)) == split_lines("".join(blocks), keep_ends=keep_ends)


def test_a_long_line_is_given_once_and_the_next_keeps_its_number():
    assert list(stream_lines(["a\nxx", "xx", "xx", "x\nb"], 3)) == ["a", "xxxx", "b"]


def test_a_long_line_is_given_before_its_end_is_read():
    blocks = iter(["xxxx", "never asked for"])
    assert next(stream_lines(blocks, 3)) == "xxxx"
    assert list(blocks) == ["never asked for"]
