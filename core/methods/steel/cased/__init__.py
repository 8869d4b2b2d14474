"""A pipe of another material in a steel casing."""
