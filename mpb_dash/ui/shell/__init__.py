"""What every page stands on: its frame, the session, the tab's copy, and safe text."""
