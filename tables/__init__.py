"""Cited data, one file per table. The format is in docs/writing-rules.md."""
