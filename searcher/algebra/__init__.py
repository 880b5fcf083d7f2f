"""Exact linear programming, polynomials and quantifier elimination."""
