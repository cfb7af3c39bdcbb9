"""Results for use outside the app: a page for residents, and spreadsheets."""
