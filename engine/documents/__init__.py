"""The words of the rules: a user's documents read into clauses, kept, and compared."""
