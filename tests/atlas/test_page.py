"""The diagram, and the page in a real browser."""

import html
import json
import os
import re
import shutil
import subprocess
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from searcher.atlas.hasse import covers, lay_out

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --window-size=1400,900 --dump-dom"""

# Clicks every link as a user would, and leaves what it saw in the page.
CLICKS = """<script>
const seen = {panels: {}, signs: {}};
for (const link of document.querySelectorAll("main a")) {
  link.dispatchEvent(new MouseEvent("click", {bubbles: true}));
  dispatchEvent(new HashChangeEvent("hashchange"));
  const name = link.getAttribute("href");
  seen.panels[name] = document.getElementById("panel").textContent;
  if (link.closest("table")) seen.signs[name] = link.textContent;
}
seen.title = document.title;
seen.foreign = document.querySelectorAll("img, b").length;
seen.loaded = performance.getEntriesByType("resource").length;
seen.definitions = document.querySelector("main pre").textContent;
document.body.replaceChildren(JSON.stringify(seen));
</script>"""


def test_equivalent_notions_merge_and_implied_edges_go():
    proved = {("a", "b"), ("b", "a"), ("a", "c"), ("b", "c"), ("c", "d"), ("a", "d"), ("b", "d")}
    order = {("a", "b"): [("c",)], ("c",): [("d",)], ("d",): [], ("e",): []}
    assert covers("abcde", proved) == order


@settings(max_examples=20)
@given(st.lists(st.frozensets(st.integers(0, 3)), max_size=12))
def test_arrows_point_down_and_boxes_do_not_overlap(sets):
    named = {f"n{'x' * k}": each for k, each in enumerate(sets)}
    proved = {(a, b) for a in named for b in named if a != b and named[a] <= named[b]}
    diagram = lay_out(covers(list(named), proved))
    assert sorted(name for box in diagram.boxes for name in box.names) == sorted(named)
    assert all(edge[0].y < edge[-1].y for edge in diagram.edges)
    for a, b in combinations(diagram.boxes, 2):
        assert (
            abs(a.x - b.x) > (a.width + b.width) / 2 or abs(a.y - b.y) > (a.height + b.height) / 2
        )
    assert all(box.width / 2 < box.x < diagram.width - box.width / 2 for box in diagram.boxes)


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_each_cell_shows_its_grounds_and_its_command(atlas, folder, tmp_path):
    page = folder / "clicked.html"
    page.write_text((folder / "index.html").read_text("utf-8") + CLICKS, "utf-8")
    root = hasattr(os, "geteuid") and os.geteuid() == 0
    command = [CHROMIUM, *FLAGS.split(), f"--user-data-dir={tmp_path / 'profile'}"]
    command += ["--no-sandbox"] * root + [page.as_uri()]
    dom = subprocess.run(command, capture_output=True, check=True, timeout=300).stdout.decode()
    seen = json.loads(html.unescape(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1]))

    assert (seen["title"], seen["foreign"], seen["loaded"]) == ("Searcher atlas", 0, 0)
    assert seen["definitions"].strip() == atlas.plan.definitions[0].text.strip()
    signs = set()
    for cell in atlas.cells:
        name = f"#{cell.domain}/{cell.goal.notion}/{cell.goal.conclusion}"
        panel = seen["panels"][name]
        assert panel.startswith(cell.verdict + cell.claim)
        assert panel.endswith(cell.command)
        assert ("vacuous" in panel) == cell.vacuous
        assert not cell.witness or cell.witness.explanation[-1] in panel
        signs.add((cell.verdict, cell.vacuous, seen["signs"][name]))
    assert len(signs) == len({sign for *_, sign in signs}) == 3
    assert "a contradiction" in seen["panels"]["#general/midpoint/ifs"]
    assert "induces an axes-cutting" in seen["panels"]["#private/flipped_mnw/ifs"]
