"""Kinds, materials and rulebooks: loaded, checked and compiled once."""
