"""From a wrong cell of the result to the step that wrote it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .timeline import Stretch, Timeline


@dataclass
class Blame:
    step: int
    #: A row's number and an index.
    cell: tuple[int, int] | None = None


def blame_cell(timeline: Timeline, index: int, count: int, numbers_per_item: int) -> Blame | None:
    """`index` is one of the `count` values that were judged. None if no step can be named."""
    last, result = len(timeline.steps) - 1, timeline.result
    if timeline.is_cut or index >= count:
        return None
    if result and len(result.labels) * numbers_per_item == count:
        return last_writer(timeline, result.number, index // numbers_per_item, last)
    for step, stretches in reversed(timeline.printed_from.items()):
        for row, indexes in stretches:
            if len(indexes) * numbers_per_item == count:
                return last_writer(timeline, row.number, indexes[index // numbers_per_item], step)
    return blame_print(timeline, index, count)


def blame_print(timeline: Timeline, index: int, count: int) -> Blame | None:
    """For a result that is printed a few numbers at a time."""
    printed = [
        (step, number)
        for step in timeline.printed_from
        for event in timeline.steps[step].events
        for number in re.findall(r"-?\d+", event.get("printed", ""))
    ]
    if len(printed) != count:
        return None
    step, number = printed[index]
    for row, indexes in timeline.printed_from[step]:
        if is_cell_with(Stretch(row, indexes), number):
            return last_writer(timeline, row.number, indexes[0], step)
    return Blame(step)


def is_cell_with(stretch: Stretch, label: str) -> bool:
    row, indexes = stretch
    return len(indexes) == 1 and row.labels[indexes[0] : indexes[0] + 1] == [label]


def last_writer(timeline: Timeline, row: int, index: int, until: int) -> Blame | None:
    """A list that was copied whole leads on to its original, as the copying is not the fault."""
    for step in range(until, -1, -1):
        for event in reversed(timeline.steps[step].events):
            if event.get("wrote", ())[:2] == (row, index):
                return Blame(step, (row, index))
            if event.get("made", ())[:1] == (row,):
                if row not in timeline.originals:
                    return Blame(step, (row, index))
                original = timeline.originals[row]
                row, index = original.row.number, original.indexes[index]
    return None
