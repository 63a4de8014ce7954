"""The closed formula language: parse, check, compile and print."""
