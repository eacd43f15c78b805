"""Files to typed tables in DuckDB, each row with its place in its file."""
