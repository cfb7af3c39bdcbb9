"""What would a change do? Changes to costs, budgets and ballots, and their effects."""
