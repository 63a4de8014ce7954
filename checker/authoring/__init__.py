"""Tools for rule authors: lint, examples, mutation and schemas."""
