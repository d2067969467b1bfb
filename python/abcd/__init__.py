"""Modules shared by the Python models. None of them decides a class."""
