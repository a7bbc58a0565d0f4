import pytest

from derive.memo import MOST_REMEMBERED, by_identity


@pytest.mark.parametrize(
    ("function", "count"),
    [
        (lambda a: [a[0]], 1),
        (lambda a, b: [a[0], b[0]], 2),
        (lambda a, b, c: [a[0], b[0], c[0]], 3),
        (lambda *lists: [one[0] for one in lists], 4),
    ],
)
def test_results_are_shared_and_never_mistaken_for_those_of_a_dead_object(function, count):
    remembering, same = by_identity(function), [[n] for n in range(count)]
    assert remembering(*same) is remembering(*same)
    for number in range(3 * MOST_REMEMBERED):
        assert remembering(*same[1:], [number]) == [*range(1, count), number]
