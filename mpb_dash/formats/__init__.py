"""Bytes to an election and back. `docs/formats.md` describes each format."""
