"""What the exact search and the city search share: the objective, subproblems and local search."""
