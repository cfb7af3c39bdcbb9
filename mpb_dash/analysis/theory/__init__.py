"""The paper's theory on one election: parameters, tied optima and hardness reductions."""
