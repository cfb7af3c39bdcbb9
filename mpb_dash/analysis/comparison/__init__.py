"""How do the rules differ? The headline, figures, price curve, scorecard and second opinion."""
