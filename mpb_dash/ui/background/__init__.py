"""Long work, done outside the page script."""
