"""Whole pieces of work, as the commands, the web app and the Python API all do them."""
