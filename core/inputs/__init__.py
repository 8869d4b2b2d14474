"""What the checks need to know: declared once, recognised in fields, and read into numbers."""
