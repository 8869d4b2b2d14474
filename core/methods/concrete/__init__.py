"""A concrete pipe's inputs, sizes and class. It is no method; the methods for concrete share it."""
