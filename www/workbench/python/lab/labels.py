"""Values as short text. None of the program's own code runs to make it."""

from __future__ import annotations

from array import array
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from types import BuiltinFunctionType, FunctionType, MethodType, ModuleType

LISTS = (list, memoryview, array, bytearray, deque)
SCALARS = (int, str, float, bytes, type(None))
PROGRAM_MODULES = ("__main__", "program")
MAX_ITEMS = 12
MAX_LABEL = 80


def is_shown(value: object) -> bool:
    kinds = (FunctionType, BuiltinFunctionType, MethodType, ModuleType, type, Iterator)
    return (
        not isinstance(value, kinds) and not callable(value) and type(value).__module__ != "typing"
    )


def fields_of(value: object) -> dict[str, object]:
    """The attributes of an object of one of the program's own classes."""
    if type(value).__module__ not in PROGRAM_MODULES:
        return {}
    names = getattr(type(value), "_fields", None) or getattr(type(value), "__slots__", ())
    own = getattr(value, "__dict__", {})
    return {**{name: getattr(value, name, None) for name in names}, **own}


def cell_label(value: object) -> str:
    """In a cell, a symbol has no quotes."""
    if type(value) is int and -(10**15) < value < 10**15:
        return str(value)
    if isinstance(value, str) and value:
        return "".join(map(glyph, value[:MAX_LABEL]))
    return label(value).replace(", ", ",")


def glyph(symbol: str) -> str:
    if symbol == " ":
        return "␣"
    return symbol if symbol.isprintable() else repr(symbol)[1:-1]


def label(value: object, depth: int = 0) -> str:
    if isinstance(value, int) and value.bit_length() > 200:
        return f"a number of {value.bit_length()} bits"
    if isinstance(value, (str, bytes)):
        return repr(value[:MAX_LABEL]) + ("…" if len(value) > MAX_LABEL else "")
    if isinstance(value, (*SCALARS, range)):
        return repr(value)
    if depth > 1:
        return "…"
    if isinstance(value, dict):
        pairs = (
            f"{label(key, depth + 1)}: {label(item, depth + 1)}" for key, item in value.items()
        )
        return listed(pairs, "{}")
    if isinstance(value, (*LISTS, tuple, set, frozenset)):
        brackets = "()" if isinstance(value, tuple) else "[]" if isinstance(value, LISTS) else "{}"
        return listed((label(item, depth + 1) for item in value), brackets)
    fields = fields_of(value)
    if fields:
        return listed((label(item, depth + 1) for item in fields.values()), "()")
    return type(value).__name__


def listed(items: Iterable[str], brackets: str) -> str:
    shown = list(islice(items, MAX_ITEMS + 1))
    text = ", ".join(shown[:MAX_ITEMS])
    if len(shown) > MAX_ITEMS or len(text) > MAX_LABEL:
        text = text[:MAX_LABEL] + "…"
    return brackets[0] + text + brackets[1]
