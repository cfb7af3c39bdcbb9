"""The Voters page."""
