"""A Calculation as HTML, PDF, JSON or a terminal summary. Nothing here knows a machine element."""
