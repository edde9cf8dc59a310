"""A pattern's occurrences by binary search in the suffix array.

Manber and Myers, 1993. O(m log n) time, given SA.
"""

from parts.given_suffix_array import given_suffix_array


# @phase start
def occurrences(text: str, pattern: str) -> list[int]:
    SA, m = given_suffix_array(text), len(pattern)
    low, high = 0, len(SA)  # @begin
    while low < high:
        mid = (low + high) // 2
        if text[SA[mid] : SA[mid] + m] < pattern:
            low = mid + 1  # @right
        else:
            high = mid  # @left
    # @phase end
    start, high = low, len(SA)  # @begin
    while low < high:
        mid = (low + high) // 2
        if text.startswith(pattern, SA[mid]):
            low = mid + 1  # @right
        else:
            high = mid  # @left
    # @phase report
    Found = []  # @block
    for slot in range(start, low):
        Found.append(SA[slot])  # @report
    return sorted(Found)


if __name__ == "__main__":
    print(occurrences("banana", "ana"))  # [1, 3]
