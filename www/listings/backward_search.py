"""A pattern's occurrences from the BWT, a symbol at a time.

Ferragina and Manzini, 2000. O(m log n) time, once L is indexed.
"""

from bisect import bisect_left

from parts.given_suffix_array import given_suffix_array

SENTINEL = ""  # smaller than every symbol


# @phase narrow
def occurrences(text: str, pattern: str) -> list[int]:
    SA = [len(text)] + given_suffix_array(text)
    L = [text[j - 1] if j > 0 else SENTINEL for j in SA]
    F = sorted(L)
    rows_with: dict[str, list[int]] = {}
    for row, c in enumerate(L):
        rows_with.setdefault(c, []).append(row)

    low, high = 0, len(L)  # @begin
    for c in reversed(pattern):
        first, rows = bisect_left(F, c), rows_with.get(c, [])
        low = first + bisect_left(rows, low)  # @narrow
        high = first + bisect_left(rows, high)  # @narrow
        if low == high:
            break
    # @phase report
    Found = []
    for row in range(max(low, 1), high):  # row 0 is the sentinel's
        Found.append(SA[row])  # @report
    return sorted(Found)


if __name__ == "__main__":
    print(occurrences("banana", "ana"))  # [1, 3]
