"""Text, YAML, CSV and workbooks in; trees of text that remember their place out."""
