"""Finds the rules, runs them in order, and gives one Calculation."""
