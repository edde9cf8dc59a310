"""What can be told about each line and each subscript of a program without running it."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field

# They change no list, so a line that calls only these needs no search for changes.
PURE = {"len", "range", "min", "max", "ord", "chr", "abs", "reversed", "enumerate", "zip", "int"}
# What they make has the items of their argument, in its order.
COPIERS = {"list", "tuple", "join", "map", "print", "str", "copy", "deepcopy", "tolist", "write"}
DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)
MAX_INDEX_LABEL = 10


@dataclass
class Statement:
    """One logical line: a simple statement, or the head of a compound one."""

    line: int
    #: It may change a list, an object, or another function's variable.
    may_mutate: bool = False
    #: It makes a step only if something happens in it.
    is_quiet: bool = False
    assigned: set[str] = field(default_factory=set)
    #: The variables that go into the value that it assigns, as opposed to an index or a test.
    operands: set[str] = field(default_factory=set)
    #: The lists whose items it copies, or None if it calls nothing that copies.
    copied: set[str] | None = None
    #: A sort decides every cell of its list, even one that it leaves as it was.
    sorted_list: str | None = None


@dataclass
class Subscript:
    index: str
    #: The index as written, if that is short and is more than a variable or a constant.
    label: str | None
    is_operand: bool
    #: `a[-1]` counts from the end on purpose.
    is_constant: bool


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """A statement's parts, without the statements inside it."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, (ast.stmt, ast.ExceptHandler)):
            yield child
            yield from own_nodes(child)


def operands_of(node: ast.AST) -> Iterator[ast.expr]:
    """The variables and cells that make up a value."""
    if isinstance(node, (ast.Name, ast.Subscript)):
        if isinstance(node.ctx, ast.Load):
            yield node
    elif not isinstance(node, (ast.If, ast.While, ast.Assert, *DEFINITIONS)):
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, ast.stmt) and child is not getattr(node, "test", None):
                yield from operands_of(child)


def called_name(call: ast.Call) -> str:
    return str(getattr(call.func, "id", None) or getattr(call.func, "attr", ""))


def describe_statements(tree: ast.Module) -> dict[int, Statement]:
    """By each line that they cover."""
    by_line: dict[int, Statement] = {}
    # What the program's own functions change is seen in their own steps.
    pure = PURE | {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
    declarations = (node for node in ast.walk(tree) if isinstance(node, (ast.Global, ast.Nonlocal)))
    shared = {name for declaration in declarations for name in declaration.names}
    for node in ast.walk(tree):
        if not isinstance(node, ast.stmt):
            continue
        statement = by_line.setdefault(node.lineno, Statement(node.lineno))
        parts = list(own_nodes(node))
        last = max((getattr(part, "end_lineno", 0) for part in parts), default=0)
        for line in range(node.lineno, last + 1):
            by_line.setdefault(line, statement)
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        statement.is_quiet = isinstance(node, DEFINITIONS) or is_docstring
        statement.operands |= {part.id for part in operands_of(node) if isinstance(part, ast.Name)}
        for part in parts:
            note_effects(statement, part, pure)
        statement.may_mutate |= bool(statement.assigned & shared)
    return by_line


def note_effects(statement: Statement, part: ast.AST, pure: set[str]) -> None:
    use = getattr(part, "ctx", None)
    if isinstance(part, ast.Name) and isinstance(use, ast.Store):
        statement.assigned.add(part.id)
    elif isinstance(use, ast.Del) or (
        isinstance(part, ast.Attribute) and isinstance(use, ast.Store)
    ):
        statement.may_mutate = True
    elif isinstance(part, ast.Call):
        statement.may_mutate |= getattr(part.func, "id", None) not in pure
        if isinstance(part.func, ast.Attribute) and part.func.attr == "sort":
            statement.sorted_list = ast.unparse(part.func.value)
        if called_name(part) in COPIERS:
            given = [getattr(part.func, "value", part.func), *part.args]
            unstarred = [each.value if isinstance(each, ast.Starred) else each for each in given]
            statement.copied = (statement.copied or set()) | set(map(ast.unparse, unstarred))


def describe_subscript(node: ast.Subscript, is_operand: bool) -> Subscript:
    index = ast.unparse(node.slice).replace(" ", "")
    is_constant = index.lstrip("-").isdigit()
    is_plain = is_constant or isinstance(node.slice, (ast.Name, ast.Slice))
    label = None if is_plain or len(index) > MAX_INDEX_LABEL else index
    return Subscript(index, label, is_operand, is_constant)


def cursors_by_function(tree: ast.Module) -> dict[int, list[tuple[str, str]]]:
    """Each list with a variable that indexes it, by the first line of the function, or else 0."""
    found: dict[int, list[tuple[str, str]]] = {}

    def visit(node: ast.AST, line: int) -> None:
        if isinstance(node, ast.FunctionDef):
            line = (node.decorator_list[0] if node.decorator_list else node).lineno
        elif isinstance(node, ast.Subscript):
            index = node.slice
            ends = [index.lower, index.upper] if isinstance(index, ast.Slice) else [index]
            for end in ends:
                pair = (ast.unparse(node.value), cursor_in(end))
                if pair not in found.setdefault(line, []):
                    found[line].append(pair)
        for child in ast.iter_child_nodes(node):
            visit(child, line)

    visit(tree, 0)
    return found


def cursor_in(index: ast.expr | None) -> str:
    """`i` for `i` and `i + 1`. Empty for an index that no one variable stands for."""
    if isinstance(index, ast.BinOp) and isinstance(index.op, (ast.Add, ast.Sub)):
        return cursor_in(index.left) if isinstance(index.right, ast.Constant) else ""
    return index.id if isinstance(index, ast.Name) else ""
