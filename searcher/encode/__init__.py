"""From syntax trees to constraints, one file per reduction."""
