"""The exact search for the leximin set: one branch and bound over the whole order.

| Here | In the literature |
|---|---|
| `Best`, and its `Standard` | The incumbent, and its sorted utilities |
| `Region` | A node of the tree |
| `Shortfall`, `essential` | Propagation at a node |
| `Bound`, its prices and `regret` | A Lagrangian bound, its multipliers and the reduced costs |
| `Bound.forced` | Reduced-cost fixing |
| `Best.shake` | Large neighbourhood search |
| `Best.settle`, `Subsets` | Enumeration at a leaf |
| Twins | Symmetric variables |
| `reach` | The feasibility problem for one threshold |
"""
