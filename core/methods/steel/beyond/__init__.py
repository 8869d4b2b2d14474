"""The second method: CEPA and ALA under a road or a track, where API RP 1102 stops."""
