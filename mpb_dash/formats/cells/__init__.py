"""Interprets single cells: amounts, ticks, known headers, and lists of projects."""
