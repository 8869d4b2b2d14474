"""The Processing algorithms. Their ids and parameters are public."""
