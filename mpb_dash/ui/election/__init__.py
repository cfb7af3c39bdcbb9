"""The Election page."""
