"""The built-in rule pack: one package for each family of elements. See docs/writing-rules.md."""
