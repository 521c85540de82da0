"""The built-in rule pack: one package for each family of elements. See docs/writing-rules.md."""

# A family is imported only when a project uses one of its types. So none may add rules to another's elements.
ON_DEMAND = True
