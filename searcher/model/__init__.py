"""Instances, outcomes, domains, exact numbers and results."""
