"""Results for people: composed once as blocks, then rendered for a terminal, HTML or LaTeX."""
