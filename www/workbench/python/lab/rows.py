"""The program's lists and texts, each followed as a row of cells."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress, count, islice, zip_longest
from operator import ne
from typing import Any

from .labels import SCALARS, cell_label

#: Contest code makes lists of 200,000 cells for a text of five symbols.
MAX_CELLS = 2_100


class Row:
    def __init__(self, number: int, name: str, items: Any) -> None:
        self.number, self.name = number, name
        # Holding the list keeps its id from being used again.
        self.items = items
        self.labels: list[str] = []
        #: The items as last seen, if none of them can change in place.
        self.seen: list[object] | None = None
        self.longest = 0
        #: The era of `Notes` in which it was last searched for changes.
        self.searched_in = -1
        self.is_cut = False

    def changes(self) -> Iterator[tuple[int, str | None]]:
        """Each cell that differs from its label, with the new one. None is a cell that is gone."""
        if self.items == self.seen:
            return
        try:
            view = self.items
            is_view = isinstance(view, memoryview)
            items = view[:MAX_CELLS].tolist() if is_view else list(islice(view, MAX_CELLS))
            self.is_cut |= len(self.items) > MAX_CELLS
        except ValueError:  # a released memoryview
            return
        if items == self.seen:
            return
        if is_view and self.seen is not None and len(items) == len(self.seen):
            yield from self.changed_numbers(self.seen, items)
            return
        is_flat = all(issubclass(kind, (*SCALARS, tuple)) for kind in set(map(type, items)))
        # Most changes are at the end of a list that grows or shrinks.
        kept = min(len(items), len(self.labels))
        if self.seen is None or items[:kept] != self.seen[:kept]:
            kept = 0
        old, new = self.labels[kept:], list(map(cell_label, items[kept:]))
        self.labels[kept:] = new
        self.seen = items if is_flat else None
        self.longest = max(self.longest, len(items))
        for index, (was, now) in enumerate(zip_longest(old, new), kept):
            if was != now:
                yield index, now

    def changed_numbers(self, old: list[object], new: list[object]) -> Iterator[tuple[int, str]]:
        self.seen = new
        for index in compress(count(), map(ne, old, new)):
            self.labels[index] = cell_label(new[index])
            yield index, self.labels[index]

    def store(self, index: int, value: object) -> None:
        self.labels[index] = cell_label(value)
        if self.seen is not None and isinstance(value, (*SCALARS, tuple)):
            self.seen[index] = value
        else:
            self.seen = None


def key_of(items: object) -> object:
    """Equal strings are one row, and equal lists are not."""
    return items if type(items) is str else id(items)
