"""The report's jinja2 templates and style sheets."""
