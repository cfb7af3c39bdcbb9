"""Results pages state it, so that a count can be repeated."""

VERSION = "0.4.0"
