"""Check a design against machinery rules kept as YAML."""
