"""The errors that a user is meant to read."""


class CrossingsError(Exception):
    """A run cannot go on. The message is one translated line that names the cause."""


class Cancelled(Exception):
    """The user stopped the run."""
