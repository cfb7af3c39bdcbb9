"""What an outcome means for voters. Nothing here knows about pages or charts."""
