"""Session state, background work and the parts of each page. The only package that uses Streamlit."""
