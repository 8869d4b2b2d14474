"""The standards' charts and tables as data, in their printed units, and their interpolation."""
