"""What the user sees on the map: the right-click menu, the crossing panel and the design basis editor."""
