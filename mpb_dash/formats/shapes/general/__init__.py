"""Passes for files from any source. They go by what the cells hold, and then by header words."""
