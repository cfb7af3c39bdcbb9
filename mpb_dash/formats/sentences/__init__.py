"""Sentences that tell the user how their files were read."""
