"""Reports, and the drawings that they share with the panel."""
