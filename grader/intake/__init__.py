"""Folders, zips and rosters to submissions. Knows nothing of points."""
