"""Writes the published run to files."""
