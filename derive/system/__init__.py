"""The equations of one case, with the meaning of every symbol in them."""
