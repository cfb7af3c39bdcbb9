"""An election to bytes: Pabulib files, spreadsheets, links and templates."""
