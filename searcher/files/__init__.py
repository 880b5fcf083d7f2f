"""Reading instances, queries and results; writing results."""
