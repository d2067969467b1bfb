"""The code of the dbt package's Python models, and of its launcher. None of it decides a class."""

__version__ = "2.0.0"
