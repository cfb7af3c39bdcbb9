"""The Vote page, on which a host holds a vote in the room."""
