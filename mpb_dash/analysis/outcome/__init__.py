"""One outcome, which every question starts from: its origin, figures, pools and breaches."""
