"""Can the vote be gamed? Finding a tactic, playing it, and trying safeguards against it."""
