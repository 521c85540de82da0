"""The PDF as a record: what it embeds, and how it is signed, verified and compared."""
