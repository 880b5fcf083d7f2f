"""The map of all implications between notions, and of rules against axioms."""
