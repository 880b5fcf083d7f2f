"""The built-in notions, and the lookup of names for one domain."""
