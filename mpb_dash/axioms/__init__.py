"""The paper's ten axioms: what they say, a test for each, and a search for counterexamples."""
