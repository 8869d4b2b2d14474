"""The engine. It imports neither QGIS nor Qt; only `api` and `cli` are public."""
