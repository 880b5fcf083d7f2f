"""Evaluates the syntax tree of a definition on a concrete instance."""
