"""One folder for each method, and the one list of them."""
