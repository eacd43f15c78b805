"""Typed clauses to SQL, and its results to findings, values and explanations."""
