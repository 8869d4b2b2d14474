"""Solid-wall PVC and polyethylene: deflection, crushing, buckling and pressure."""
