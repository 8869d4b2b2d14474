"""What each overlay is, and which of its fields place its rows and feed inputs."""
