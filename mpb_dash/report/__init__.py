"""Results for use outside the app: an HTML report, and spreadsheets."""
