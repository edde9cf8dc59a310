"""A recorded run. src/lessons/program/recording.rs says what each event means."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .rows import Row

#: One key, which names what happened.
Event = dict[str, Any]


class Step(NamedTuple):
    line: int
    call: int
    events: list[Event]


class Call(NamedTuple):
    """A function from its start to its return. A generator makes one each time it goes on."""

    function: int
    caller: int | None
    #: Where the caller waits.
    caller_line: int


class Function(NamedTuple):
    name: str
    #: Each list, with a variable that indexes it.
    cursors: list[tuple[str, str]]


class Stretch(NamedTuple):
    row: Row
    indexes: range


@dataclass
class Timeline:
    steps: list[Step] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    #: For each call, the first call of the same generator, or else itself.
    first_calls: list[int] = field(default_factory=list)
    #: By the number of a row that was made as a copy.
    originals: dict[int, Stretch] = field(default_factory=dict)
    #: By step: the stretches that it prints, or the one cell.
    printed_from: dict[int, list[Stretch]] = field(default_factory=dict)
    #: The row that the function returned.
    result: Row | None = None
    #: The step that raised the latest exception.
    raised_at: int | None = None
    #: The run went on past the last step.
    is_cut: bool = False

    def as_json(self) -> dict[str, object]:
        rows = [
            (row.name, row.longest, isinstance(row.items, str), row.is_cut) for row in self.rows
        ]
        return {"steps": self.steps, "calls": self.calls, "functions": self.functions, "rows": rows}
