"""Why did a project lose, and how narrowly? Reasons, margins, ties and redraws."""
