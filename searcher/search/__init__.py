"""Strategies that prove or refute a claim."""
