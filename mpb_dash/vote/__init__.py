"""A vote in the room: the ballot's page, and the server that phones reach. It has no Streamlit."""
