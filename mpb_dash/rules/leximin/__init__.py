"""Exact search for maxmin and leximin outcomes. `docs/rules.md` explains the method."""
