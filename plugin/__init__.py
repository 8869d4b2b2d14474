"""The engine inside QGIS: Processing algorithms, layers in and out, and styles."""
