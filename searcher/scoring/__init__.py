"""Scorecards: one rule against the guarantees that a rule for public bads should give."""
