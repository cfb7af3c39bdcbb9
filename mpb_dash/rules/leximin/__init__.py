"""The exact search for the leximin set: one branch-and-bound tree for the full leximin order."""
