"""IS 783:1985 with its amendments: loads on concrete pipes, and the strength that they need."""
