"""The refusal of a program."""

from __future__ import annotations


class Problem(Exception):
    """The program cannot be run at all."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.message, self.line = message, line
