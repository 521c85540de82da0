"""From a YAML file to validated models that remember their lines."""
