"""Writes the workbook and the CSV files that planners open."""
