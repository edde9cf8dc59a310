"""Reads a program, and finds how it takes its text."""

from __future__ import annotations

import ast
import re
import warnings
from dataclasses import dataclass

FILE_NAME = "<your code>"
BLANK = "____"

# Words by which people name the function that they want tested.
NAME_HINTS = {
    "suffix_array": "suffix|sais|(^|_)sa($|_)",
    "inverse_suffix_array": "isa|rank|inverse",
    "lcp_array": "lcp|kasai",
    "lyndon_array": "lyndon",
    "lyndon_factorization": "duval|factor",
    "bwt": "bwt|burrows|transform|encode",
    "rotation_bwt": "bwt|burrows|transform|encode",
    "occurrences": "search|find|match|locate",
    "bijective_bwt": "bwt|bijective",
    "circular_suffix_array": "circular|cyclic|rotation",
}


class Problem(Exception):
    """The program cannot be run at all."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.message, self.line = message, line


@dataclass
class Source:
    tree: ast.Module
    #: The function that takes the text. A script, which reads it as input, has none.
    entry: str | None


def read_source(code: str, wanted: str) -> Source:
    """`wanted` is the usual name of the function, such as `suffix_array`."""
    tree = parse(code)
    names = (node for node in ast.walk(tree) if isinstance(node, ast.Name))
    blanks = [name.lineno for name in names if name.id == BLANK]
    if blanks:
        line = min(blanks)
        raise Problem(f"Line {line} still has a blank. Put your code in place of {BLANK}.", line)
    if reads_input(tree):
        return Source(tree, None)
    entry = choose_entry(tree, wanted)
    tree.body = without_examples(tree.body, entry)
    return Source(tree, entry)


def parse(code: str) -> ast.Module:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            compile(code, FILE_NAME, "exec", dont_inherit=True)
            return ast.parse(code)
    except SyntaxError as error:
        place = f"line {error.lineno}" if error.lineno else "this code"
        raise Problem(f"Python cannot read {place}: {error.msg}", error.lineno) from None
    except (RecursionError, MemoryError, ValueError) as error:
        raise Problem(f"Python cannot read this code: {error}") from None


def reads_input(tree: ast.Module) -> bool:
    # A function may call its own argument `input`.
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            called = ast.unparse(node.func)
            if called in ("input", "fileinput.input") or ast.unparse(node).startswith("open(0"):
                return True
        elif "stdin" in (getattr(node, "attr", ""), getattr(node, "id", "")):
            return True
    return False


def names_in(node: ast.AST, use: type[ast.expr_context] = ast.Load) -> set[str]:
    names = (each for each in ast.walk(node) if isinstance(each, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, use)}


def arguments_for(wanted: str, text: str) -> list[str]:
    """A search has its pattern on a second line."""
    return text.rsplit("\n", 1) if wanted == "occurrences" else [text]


def takes_the_input(function: ast.FunctionDef, wanted: str) -> bool:
    count = len(function.args.posonlyargs) + len(function.args.args)
    return count - len(function.args.defaults) <= len(arguments_for(wanted, "\n")) <= count


def choose_entry(tree: ast.Module, wanted: str) -> str:
    """Prefers the usual name, then a likely name, then a function that no other one calls."""
    functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
    callers = [function for function in functions if function.args.args]
    helpers = {name for caller in callers for name in names_in(caller) - {caller.name}}
    hint = NAME_HINTS.get(wanted, wanted)

    def merit(function: ast.FunctionDef) -> tuple[bool, ...]:
        name = function.name.lower()
        is_undoing = "inverse" not in wanted and re.search("inver|^i_?bwt|decode|^un", name)
        is_aside = is_undoing or re.search("test|check|print|^is_", name)
        is_likely = bool(re.search(hint, name)) and not is_aside
        is_outermost, fits = function.name not in helpers, takes_the_input(function, wanted)
        return (name == wanted and fits, is_likely and fits, is_likely, not is_aside, is_outermost)

    usual = "occurrences(text, pattern)" if wanted == "occurrences" else f"{wanted}(text)"
    best = max(reversed(callers), key=merit, default=None)
    if best is None:
        raise Problem(
            f"Nothing here takes the text. Define a function such as {usual}, "
            "or read the text with input() and print the result."
        )
    if not takes_the_input(best, wanted):
        raise Problem(
            f"{best.name}({ast.unparse(best.args)}) takes other arguments. Add a function "
            f"{usual} that calls it and returns the result.",
            best.lineno,
        )
    return best.name


def without_examples(body: list[ast.stmt], entry: str) -> list[ast.stmt]:
    """Leaves out the lines that try the function, as their failures are not about our text."""
    kept: list[ast.stmt] = []
    tainted = {entry}
    for statement in body:
        if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
            if entry in names_in(statement):
                tainted.add(statement.name)
            kept.append(statement)
        elif names_in(statement) & tainted:
            tainted |= names_in(statement, ast.Store)
        else:
            kept.append(statement)
    return kept
