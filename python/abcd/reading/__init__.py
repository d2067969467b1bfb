"""Works out how to read a planner's files, and writes the SQL with which staging streams them."""
