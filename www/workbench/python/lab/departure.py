"""Where a changed listing first fills a list differently from the listing itself."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import NamedTuple

from .timeline import Timeline


class Change(NamedTuple):
    step: int
    row: int
    #: None where the list is made.
    cell: int | None
    value: object
    #: The cell held this value already.
    is_idle: bool

    def equals(self, other: Change) -> bool:
        return (self.cell, self.value) == (other.cell, other.value)


@dataclass
class Departure:
    name: str
    #: Each run's step and its row of that name.
    step: int
    row: int
    our_step: int
    our_row: int


def changes_by_name(timeline: Timeline) -> dict[str, list[Change]]:
    """Lists go by their first name. The order is kept only within a name, so that two
    independent lines may change places."""
    found: dict[str, list[Change]] = {}
    for change in changes_of(timeline):
        found.setdefault(timeline.rows[change.row].name, []).append(change)
    return found


def changes_of(timeline: Timeline) -> Iterator[Change]:
    cells: dict[int, dict[int, object]] = {}
    for number, step in enumerate(timeline.steps):
        for event in step.events:
            if "made" in event:
                row, labels, _ = event["made"]
                cells[row] = dict(enumerate(labels))
                yield Change(number, row, None, labels, is_idle=False)
            elif "wrote" in event:
                row, index, value, _ = event["wrote"]
                yield Change(number, row, index, value, cells[row].get(index) == value)
                cells[row][index] = value


def labels_after(timeline: Timeline, row: int, step: int) -> list[str]:
    labels: dict[int, object] = {}
    for change in changes_of(timeline):
        if change.step <= step and change.row == row:
            if isinstance(change.value, list):
                labels.update(enumerate(change.value))
            elif change.cell is not None:
                labels[change.cell] = change.value
    return [label for _, label in sorted(labels.items()) if isinstance(label, str)]


def find_departure(yours: Timeline, ours: Timeline) -> Departure | None:
    all_yours, all_ours = changes_by_name(yours), changes_by_name(ours)
    # The steps of the two runs that make the same change.
    agreed: list[tuple[int, int]] = []
    differences = []
    for name in sorted(all_yours.keys() & all_ours.keys()):
        mine, our = (
            [change for change in changes[name] if not change.is_idle]
            for changes in (all_yours, all_ours)
        )
        same = 0
        while same < min(len(mine), len(our)) and mine[same].equals(our[same]):
            agreed.append((mine[same].step, our[same].step))
            same += 1
        if same < max(len(mine), len(our)):
            differences.append((name, mine, our, same))

    found = []
    for name, mine, our, same in differences:
        if same < len(our):
            # Yours has left a change out once it makes one that ours makes later.
            overtaking = (step for step, our_step in agreed if our_step > our[same].step)
            step = min(overtaking, default=None if yours.is_cut else len(yours.steps) - 1)
            if same > 0 and step is not None and step >= mine[same - 1].step:
                found.append(
                    Departure(name, step, mine[same - 1].row, our[same].step, our[same].row)
                )
        if same < len(mine) and (same < len(our) or not ours.is_cut):
            since = our[same - 1].step if same > 0 else -1
            reached = max((ours_ for step, ours_ in agreed if step < mine[same].step), default=0)
            twin = counterpart(mine[same], all_ours[name], max(since, reached - 1))
            our_step, our_row = (twin.step, twin.row) if twin else (reached, our[-1].row)
            found.insert(0, Departure(name, mine[same].step, mine[same].row, our_step, our_row))
    return min(found, key=lambda departure: departure.step, default=None)


def counterpart(change: Change, ours: list[Change], since: int) -> Change | None:
    """Our next write that changes the list, or an idle one of the same cell before it."""
    later = (our for our in ours if our.step > since)
    return next((our for our in later if not our.is_idle or our.cell == change.cell), None)


def changed_lines(code: str, listing: str) -> set[int]:
    """The lines of `code` that are not in the listing."""
    ours, yours = (
        [line.split("#")[0].rstrip() for line in each.split("\n")] for each in (listing, code)
    )
    changed: set[int] = set()
    for kind, _, _, start, end in SequenceMatcher(None, ours, yours, autojunk=False).get_opcodes():
        if kind in ("replace", "insert"):
            changed.update(range(start + 1, end + 1))
    return changed
