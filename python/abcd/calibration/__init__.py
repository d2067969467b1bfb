"""What-if scenarios: a second computation of the A passes, which shares no code with the SQL."""
