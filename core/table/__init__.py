"""The crossing table: its fields, writing it, and reading it or a schedule back."""
