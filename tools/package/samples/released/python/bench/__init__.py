"""Connects the model in `noc` to the files of the nocspec protocol."""
