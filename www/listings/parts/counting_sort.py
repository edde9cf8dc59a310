from collections.abc import Callable


def counting_sort(
    items: list[int],
    bound: int,
    key: Callable[[int], int],
) -> list[int]:
    """Keys are below the bound. Equal ones keep their order."""
    buckets: list[list[int]] = [[] for _ in range(bound)]
    for item in items:
        buckets[key(item)].append(item)
    return [item for bucket in buckets for item in bucket]
