"""Who gets what? The spread of utility, groups, and turnout that is safe to publish."""
