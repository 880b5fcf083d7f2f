"""Numeric algorithms on concrete instances."""
