"""YAML to a validated Rubric, bound to its graphs."""
