"""Session state, background work and the parts of each page: all that uses Streamlit."""
