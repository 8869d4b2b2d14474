"""Ductile iron pipe by AWWA C150."""
