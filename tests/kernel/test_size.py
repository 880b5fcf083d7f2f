"""The kernel stays small enough to be read, with all that it imports."""

import json
import subprocess
import sys
from pathlib import Path

# Every line counts, blank or not.
MOST_LINES = 5000
LOAD = """
import importlib, json, pkgutil, sys
before = set(sys.modules)
import searcher.kernel
for module in pkgutil.walk_packages(searcher.kernel.__path__, "searcher.kernel."):
    importlib.import_module(module.name)
new = set(sys.modules) - before
print(json.dumps({name: getattr(sys.modules[name], "__file__", None) for name in new}))
"""


def test_the_kernel_with_its_imports_is_small_and_needs_only_the_standard_library():
    root = Path(__file__).parents[2]
    loaded = json.loads(subprocess.check_output([sys.executable, "-c", LOAD], cwd=root))
    assert {name.partition(".")[0] for name in loaded} - sys.stdlib_module_names == {"searcher"}
    files = [Path(path) for name, path in loaded.items() if name.startswith("searcher")]
    lines = {str(path.relative_to(root)): len(path.read_bytes().splitlines()) for path in files}
    assert sum(lines.values()) < MOST_LINES, lines
