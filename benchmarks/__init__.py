"""Measurements of speed and soundness. Run each from the repository root with `python -m`."""
