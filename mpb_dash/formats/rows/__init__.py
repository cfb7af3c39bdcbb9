"""Reads projects or voters from one table's rows. Both `shapes/` and `assembly/` use it."""
