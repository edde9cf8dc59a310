"""The suffix array by prefix doubling, in O(n log n) time.

Manber and Myers, 1993.
"""

from parts.counting_sort import counting_sort
from parts.ranks import ranks


# @phase pair
def suffix_array(text: str) -> list[int]:
    n = len(text)
    if n == 0:
        return []
    SA = [0] * n
    Rank, k = ranks(text), 1  # @start
    while True:
        # Rank orders the suffixes by their first k symbols.
        Second = [0] * n
        for i in range(n):
            Second[i] = Rank[i + k] if i + k < n else 0  # @pair
        # @phase rank
        SA[:] = sort_by_pairs(Rank, Second)  # @sort
        New = [0] * n
        rank, last = 0, (0, 0)
        for i in SA:
            if (Rank[i], Second[i]) == last:
                New[i] = rank  # @same
            else:
                rank += 1  # @new
                New[i] = rank  # @new
            last = (Rank[i], Second[i])
        if rank == n:
            return SA
        Rank, k = New, 2 * k  # @double


def sort_by_pairs(first: list[int], second: list[int]) -> list[int]:
    n = len(first)
    order = counting_sort(list(range(n)), n + 1, lambda i: second[i])
    return counting_sort(order, n + 1, lambda i: first[i])


if __name__ == "__main__":
    print(suffix_array("banana"))  # [5, 3, 1, 0, 4, 2]
