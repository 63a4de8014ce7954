"""Dimensions, unit spellings and conversion factors."""
