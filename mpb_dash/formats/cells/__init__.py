"""What one cell can say: an amount, a tick, a known header, or a list of projects."""
