"""Reading files into an election, and writing one out.

`docs/formats.md` describes what is read, and `docs/saved-formats.md` what is written.
"""
