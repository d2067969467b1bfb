"""report.html: the current run's global classes, for a planning director."""
