"""The working of a solved problem as plain data, with the digits that each number needs."""
