"""DC3: the suffix array by a difference cover, in O(n) time.

Karkkainen and Sanders, 2003.
"""

from parts.counting_sort import counting_sort
from parts.ranks import ranks


def suffix_array(text: str) -> list[int]:
    return dc3(ranks(text) + [0])[1:]  # 0 is the sentinel


def dc3(T: list[int]) -> list[int]:
    """T ends in its only 0, and skips no letter up to its largest."""
    n = len(T)
    T = T + [0, 0]  # so that every position has a triple
    Sample = sort_sample(T, n)
    # @phase rank
    Rank = [0] * len(T)
    for rank, i in enumerate(Sample, 1):
        Rank[i] = rank  # @rank

    # @phase merge
    Rest = list(range(0, n, 3))
    Rest = counting_sort(Rest, n, lambda j: Rank[j + 1])  # @rest
    Rest = counting_sort(Rest, n, lambda j: T[j])  # @rest
    SA = [0] * n
    s = r = 0  # the heads of Sample and Rest
    for slot in range(n):
        i = Sample[s] if s < len(Sample) else -1
        j = Rest[r] if r < len(Rest) else -1
        if i < 0 or j < 0:
            SA[slot] = max(i, j)  # @only
        elif i % 3 == 1:
            is_less = (T[i], Rank[i + 1]) < (T[j], Rank[j + 1])  # @pair
            SA[slot] = i if is_less else j  # @pair
        else:
            own = (T[i], T[i + 1], Rank[i + 2])  # @triple
            other = (T[j], T[j + 1], Rank[j + 2])  # @triple
            SA[slot] = i if own < other else j  # @triple
        s, r = (s + 1, r) if SA[slot] == i else (s, r + 1)
    return SA


# @phase name
def sort_sample(T: list[int], n: int) -> list[int]:
    """The positions of class 1 and 2, by their suffixes."""
    sample = [*range(1, n, 3), *range(2, n, 3)]
    order = counting_sort(sample, n, lambda i: T[i + 2])  # @triples
    order = counting_sort(order, n, lambda i: T[i + 1])  # @triples
    order = counting_sort(order, n, lambda i: T[i])  # @triples
    Name = [0] * n
    name, last = 0, T[:0]
    for i in order:
        if T[i : i + 3] == last:
            Name[i] = name  # @same
        else:
            name += 1  # @new
            Name[i] = name  # @new
        last = T[i : i + 3]
    if name == len(sample):  # all names differ
        return order
    # @phase reduce
    reduced = []
    for i in sample:
        reduced.append(Name[i])  # @reduce
    return [sample[k] for k in dc3(reduced + [0])[1:]]


if __name__ == "__main__":
    print(suffix_array("banana"))  # [5, 3, 1, 0, 4, 2]
