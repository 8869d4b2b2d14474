"""The class location of a gas line, from the buildings beside it (49 CFR 192.5)."""
