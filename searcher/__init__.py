"""A counterexample search engine for fair division."""
