"""Rules applied to a design, and the report that comes of it."""
