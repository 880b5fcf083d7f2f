"""Cookson, Ebadian, Peters and Shah, "Proportional Fairness for Harmful Decisions", regenerated.

The claims are the packaged queries. What the paper states besides is data in `statements/`, which
only this package reads, so that no search can start from it.
"""
