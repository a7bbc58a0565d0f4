"""Formulas that keep their written order: reading, evaluating and rearranging them."""
