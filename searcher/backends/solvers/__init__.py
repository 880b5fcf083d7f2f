"""One file per solver. A worker loads it alone, so it imports nothing from Searcher.

Each defines `solve(query) -> reply`, both JSON objects.

- A query has `body`, `logic`, `variables`, `seed`, `core` (whether one is wanted) and `location`
  (where the solver was found).
- A reply has a `status`. With `sat` comes a `model`, with `unsat` perhaps a `core`, and with
  `unknown` a `reason`.
- A value in a model is a rational as text, or `[coefficients, low, high]` for the one root of an
  integer polynomial (constant first) in an interval. A value not known exactly is left out.
"""
