"""The definition language: grammar, syntax tree and static checks."""
