"""The integral over a whole surface, which is written with its area as the upper limit."""

from derive.expressions import tree


def is_over_surface(node: tree.Calculus) -> bool:
    """Whether this is `integral(…, A_1, 0, A_1)`, in which the symbol A_1 stays the whole area."""
    whole = node.bounds == (tree.ZERO, tree.Symbol(node.variable))
    return whole and node.operator == "integral" and node.variable[0] == "A"
