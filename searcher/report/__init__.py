"""Output for terminals, LaTeX, HTML and plots."""
