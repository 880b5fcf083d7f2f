"""Exact checks of witnesses and certificates, with no SMT solver."""
