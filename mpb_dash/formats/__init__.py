"""Reading files into an election, and writing one out. `docs/formats.md` has the formats."""
