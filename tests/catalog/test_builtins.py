"""The built-in statements as text, and the record of their wordings."""

from collections import defaultdict

from searcher.catalog import builtins as b
from searcher.catalog.names import _builtins
from searcher.language.parser import read_entries
from searcher.model.domains import Domain
from searcher.model.results import Source

ROOTS = [domain for domain in Domain if not domain.parent]


def unrecorded(catalogue):
    missing = defaultdict(list)
    for root in ROOTS:
        for each in catalogue(root).values():
            if (each.digest, root) not in b.record():
                missing[f"{each.digest} {each.kind} {each.name}"].append(root)
    return "".join(f"{head} {' '.join(roots)}\n" for head, roots in missing.items())


def test_every_wording_of_today_is_on_record():
    """Otherwise the files of this version would be read as a stranger's after the next edit."""
    lines = unrecorded(b.builtins)
    assert not lines, f"If no name changed its meaning, append to catalog/released.txt:\n{lines}"


def test_a_statement_ends_before_the_next_comment():
    text = "#\n\n# One.\nrule a = b\n  and c  # why\n\n# Two,\n# lines.\ndomain d = e where f\n"
    first, second = b.statements(Source("x.fair", text))
    assert (first.wording, first.comment) == ("rule a = b and c", "One.")
    assert (second.key, second.comment) == (("domain", "d"), "Two,\nlines.")


def test_layout_is_no_part_of_a_wording_but_signs_are():
    assert b.wording("a<=b  # c\n and d") == b.wording("a <= b and d") != b.wording("a < = b and d")


def test_a_definition_that_is_parsed_late_is_the_one_in_its_file():
    def parts(x):
        places = x.name.start_pos, x.body.meta.start_pos
        return x.kind, x.name, x.parameters, x.body, x.text, x.comment, places

    for late in (entry for root in ROOTS for entry in _builtins(root).values()):
        assert parts(late) in map(parts, read_entries(late.source))
