"""Term discovery as a whole process."""

from bench.processes import SPEJDPY, run


def test_discovery(in_copies, record, shared_data, out):
    command = [*SPEJDPY, "discover", shared_data / "statutes", "-o", out / "terms.tsv"]
    result = in_copies(lambda: run(command), 1)
    terms = (out / "terms.tsv").read_bytes().count(b"\n") - 1
    assert terms > 1000
    record(discovery=result._replace(detail=f"{terms:,} candidates"))
