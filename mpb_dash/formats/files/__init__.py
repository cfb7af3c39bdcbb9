"""Bytes to sheets. Nothing here knows about elections."""
