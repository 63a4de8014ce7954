"""The `shaftcheck` command."""
