"""Proving an axiom from what is true of its rule on single instances."""
