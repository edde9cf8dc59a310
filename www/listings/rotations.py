"""A word's rotations in order, and whether the top one is Lyndon.

Straight from the definition, in O(n^2 log n) time.
"""

from bisect import bisect_right


def circular_suffix_array(text: str) -> list[int]:
    """Where the rotations start, from the smallest to the largest."""
    return sort_rotations(text)[0]


# @phase sort
def sort_rotations(text: str) -> tuple[list[int], bool]:
    """The starts, and whether the top rotation is a Lyndon word."""
    rows: list[str] = []
    Start: list[int] = []
    for i in range(len(text)):
        rotation = text[i:] + text[:i]
        row = bisect_right(rows, rotation)
        rows.insert(row, rotation)  # @insert
        Start.insert(row, i)  # @insert
    if not text:
        return Start, False
    # @phase judge
    if len(rows) > 1 and rows[0] == rows[1]:
        return Start, False  # @repeats
    else:
        return Start, True  # @lyndon


if __name__ == "__main__":
    print(sort_rotations("banana"))  # ([5, 3, 1, 0, 4, 2], True)
    print(sort_rotations("abab"))  # ([0, 2, 1, 3], False)
