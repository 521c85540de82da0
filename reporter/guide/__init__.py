"""Help in finding one's way: the element and table references, the JSON Schema, and projects to start from."""
