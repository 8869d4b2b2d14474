"""Overlays laid on the pipes: each kind says where its rows apply, and one mechanism feeds them to the crossings."""
