"""Follows a running program line by line. Its hooks do what the code asked, and take note."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from inspect import CO_GENERATOR, CO_OPTIMIZED
from types import CodeType, FrameType
from typing import Any

from .labels import LISTS, label
from .limits import Stopped
from .notes import Notes, whole
from .rows import Row, key_of
from .scope import Scope
from .source import FILE_NAME
from .statements import Statement, Subscript
from .timeline import Call, Function, Stretch

LOOP_ITEM = Subscript("", label=None, is_operand=True, is_constant=False)


class Recorder:
    def __init__(
        self,
        statements: dict[int, Statement],
        subscripts: list[Subscript],
        cursors: dict[int, list[tuple[str, str]]],
        notes: Notes,
        text: str,
    ) -> None:
        self.statements, self.subscripts, self.cursors = statements, subscripts, cursors
        self.notes, self.timeline, self.text = notes, notes.timeline, text
        self.stack: list[Scope] = []
        self.functions: dict[CodeType, int] = {}
        self.generators: dict[FrameType, int] = {}
        self.error: BaseException | None = None
        self.is_unwinding = self.is_yielding = False
        notes.follow(text, "text")
        notes.start_step()

    def hooks(self) -> dict[str, object]:
        names = "read target test loop_ended next_turn yielded forwards backwards".split()
        return {f".{name}": getattr(self, name) for name in names}

    # What `sys.settrace` calls.

    def on_call(self, frame: FrameType, _event: str, _argument: object) -> Any:
        code = frame.f_code
        if code.co_filename != FILE_NAME:
            return None
        is_function = code.co_flags & CO_OPTIMIZED and code.co_name[0] != "<"
        # A lambda or a comprehension is part of its line.
        if not is_function and code.co_name != "<module>":
            return None
        caller = self.stack[-1] if self.stack else None
        if caller:
            self.notes.events.append({"calls": code.co_name})
            self.end_step(is_finished=False)
        self.enter(frame, caller)
        return self.on_event

    def on_event(self, frame: FrameType, event: str, argument: Any) -> Any:
        scope = self.stack[-1]
        if event == "line":
            self.is_unwinding = False
            statement = self.statements.get(frame.f_lineno) or Statement(frame.f_lineno, True)
            if statement is not scope.statement:
                self.end_step()
                scope.statement, scope.is_resumed = statement, False
        elif event == "return":
            self.leave(scope, argument)
        elif event == "exception":
            self.on_exception(argument[1])
        return self.on_event

    def on_exception(self, error: BaseException) -> None:
        if isinstance(error, StopIteration):
            return
        self.is_unwinding = True
        if error is not self.error and not isinstance(error, (SystemExit, GeneratorExit, Stopped)):
            self.error, self.timeline.raised_at = error, len(self.timeline.steps)
            self.notes.events.append({"raised": f"{type(error).__name__}: {str(error)[:200]}"})

    def enter(self, frame: FrameType, caller: Scope | None) -> None:
        code, timeline = frame.f_code, self.timeline
        is_top = code.co_name == "<module>"
        cursors = self.cursors.get(0 if is_top else code.co_firstlineno, [])
        if code not in self.functions:
            self.functions[code] = len(timeline.functions)
            timeline.functions.append(Function("top level" if is_top else code.co_name, cursors))
        call = first = len(timeline.calls)
        if code.co_flags & CO_GENERATOR:
            first = self.generators.setdefault(frame, call)
        timeline.first_calls.append(first)
        waits_at = caller.statement.line if caller else 0
        timeline.calls.append(Call(self.functions[code], caller.call if caller else None, waits_at))
        scope = Scope(frame, call, {name for name, _ in cursors}, self.text)
        self.stack.append(scope)
        scope.is_resumed = True
        if not is_top:
            self.notes.events.append({"entered": first != call})
            self.end_step()
            # The rest of a line that yielded, or a body on the line of its `def`, is still to come.
            if first != call:
                scope.statement = self.statements.get(frame.f_lineno, scope.statement)

    def leave(self, scope: Scope, value: object) -> None:
        notes, rows = self.notes, []
        if not self.is_unwinding and scope.frame.f_code.co_name != "<module>":
            scope.update_all(notes)
            parts = value if isinstance(value, tuple) and len(value) <= 3 else (value,)
            kinds = (*LISTS, str, tuple) if len(self.stack) == 1 else LISTS
            rows = [notes.follow(part, "result") for part in parts if isinstance(part, kinds)]
            if not self.is_yielding:
                notes.events.append({"returned": (label(value), [row.number for row in rows])})
        self.end_step()
        self.is_yielding = False
        self.stack.pop()
        if not self.stack:
            self.timeline.result = rows[0] if len(rows) == 1 else None
        elif self.stack[-1].statement.copied is not None:
            notes.stretches.extend(map(whole, rows))

    def end_step(self, is_finished: bool = True) -> None:
        scope, notes = self.stack[-1], self.notes
        statement = scope.statement
        if is_finished:
            scope.update(notes)
            row = scope.shown.get(statement.sorted_list or "")
            if isinstance(row, Row) and not self.is_unwinding:
                notes.sorted(row)
        else:
            scope.update_all(notes)
        if notes.events or not (scope.is_resumed or statement.is_quiet):
            notes.end_step(statement.line, scope.call)
        else:
            notes.start_step()
        scope.is_resumed = True

    # The hooks.

    def read(self, items: Any, index: Any, number: int) -> Any:
        try:
            value = items[index]
        except IndexError:
            self.notes.missed(items, index, self.subscripts[number])
            raise
        row = self.notes.rows.get(key_of(items))
        if row is None:
            # Reading a `defaultdict` may add to it.
            self.notes.needs_search |= isinstance(items, dict)
        elif isinstance(index, int):
            self.notes.read(row, index, self.subscripts[number])
        elif isinstance(index, slice):
            self.notes.read_slice(row, index)
        return value

    def write(self, items: Any, index: Any, value: object, number: int) -> None:
        notes, subscript = self.notes, self.subscripts[number]
        row = notes.row_of(items)
        if row and len(row.labels) != len(items):
            notes.search(row)
        try:
            items[index] = value
        except IndexError:
            notes.missed(items, index, subscript)
            raise
        # Another view may show the same memory.
        notes.needs_search |= type(items) is not list or isinstance(value, LISTS)
        if row is None or not isinstance(index, int):
            notes.needs_search = True
        elif (cell := notes.cell_at(row, index, subscript)) is not None:
            if self.stack:
                self.stack[-1].gather_sources(notes)
            row.store(cell, items[index])
            notes.write(row, cell, row.labels[cell])
            if subscript.label:
                notes.events.append({"pointed": (row.number, cell, subscript.label)})

    def target(self, items: object, number: int) -> Target:
        return Target(self, items, number)

    def test(self, condition: object) -> bool:
        holds = bool(condition)
        self.notes.events.append({"tested": holds})
        return holds

    def loop_ended(self) -> None:
        self.notes.events.append({"loopEnded": None})

    def next_turn(self) -> None:
        """A loop on one line has a step for each turn."""
        if self.stack:
            self.end_step()

    def yielded(self, value: object) -> object:
        self.notes.events.append({"yielded": label(value)})
        self.is_yielding = True
        return value

    def forwards(self, items: Any) -> Any:
        return self.walk(items, enumerate(items)) if self.notes.row_of(items) else items

    def backwards(self, items: Any) -> Any:
        if not self.notes.row_of(items):
            return reversed(items)
        return self.walk(items, zip(range(len(items) - 1, -1, -1), reversed(items)))

    def walk(self, items: object, cells: Iterable[tuple[int, object]]) -> Iterator[object]:
        row = self.notes.rows[key_of(items)]
        for index, value in cells:
            self.notes.read(row, index, LOOP_ITEM)
            yield value

    def printed(self, text: str) -> None:
        notes = self.notes
        if not self.stack or not text:
            return
        self.stack[-1].gather_sources(notes)
        cells = [Stretch(row, range(index, index + 1)) for row, index, _ in notes.operands]
        self.timeline.printed_from[len(self.timeline.steps)] = notes.stretches + cells
        if notes.events and "printed" in notes.events[-1]:
            notes.events[-1]["printed"] += text
        else:
            notes.events.append({"printed": text})


class Target:
    """Stands in for a list on the left of an assignment."""

    def __init__(self, recorder: Recorder, items: object, number: int) -> None:
        self.recorder, self.items, self.number = recorder, items, number

    def __getitem__(self, index: object) -> Any:
        return self.recorder.read(self.items, index, self.number)

    def __setitem__(self, index: object, value: object) -> None:
        self.recorder.write(self.items, index, value, self.number)
