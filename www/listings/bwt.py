"""The Burrows-Wheeler transform, and the way back.

Burrows and Wheeler, 1994. O(n) time, given SA.
"""

from parts.given_suffix_array import given_suffix_array
from parts.last_to_first import last_to_first

SENTINEL = ""  # smaller than every symbol


# @phase transform
def bwt(text: str) -> tuple[list[str], int]:
    """The last column without the sentinel, and the sentinel's row."""
    # With a sentinel, the rotations sort as the suffixes do.
    SA = [len(text)] + given_suffix_array(text)
    BWT = []
    for j in SA:
        BWT.append(text[j - 1] if j > 0 else SENTINEL)  # @last
    return [c for c in BWT if c != SENTINEL], BWT.index(SENTINEL)


# @phase walk
def inverse_bwt(transform: tuple[list[str], int]) -> str:
    symbols, sentinel_row = transform
    L = symbols[:sentinel_row] + [SENTINEL] + symbols[sentinel_row:]
    LF = last_to_first(L)
    T = [""] * len(symbols)
    row = 0  # it starts with the sentinel
    for j in reversed(range(len(T))):
        T[j] = L[row]  # @walk
        row = LF[row]  # @walk
    return "".join(T)


if __name__ == "__main__":
    print(bwt("banana"))  # (['a', 'n', 'n', 'b', 'a', 'a'], 4)
    print(inverse_bwt(bwt("banana")))  # banana
