"""The one engine: bounding what is missing, reaching a verdict, and the record of how."""
