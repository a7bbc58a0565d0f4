"""Numbers as they are written, units, and the kinds of quantity that they measure."""
