"""Adds calls of hooks to a program. A hook's name has a dot, so no variable can hide it."""

from __future__ import annotations

import ast
import copy
from types import CodeType

from .source import FILE_NAME
from .statements import Subscript, called_name, describe_subscript, operands_of


def hook(name: str, place: ast.stmt | ast.expr, *arguments: ast.expr) -> ast.Call:
    call = ast.Call(ast.Name(f".{name}", ast.Load()), list(arguments), [])
    return ast.copy_location(call, place)


def hook_statement(name: str, place: ast.stmt | ast.expr) -> ast.stmt:
    return ast.copy_location(ast.Expr(hook(name, place)), place)


def compiled(tree: ast.Module, *rewriters: ast.NodeTransformer) -> CodeType:
    tree = copy.deepcopy(tree)
    for rewriter in rewriters:
        rewriter.visit(tree)
    return compile(ast.fix_missing_locations(tree), FILE_NAME, "exec", dont_inherit=True)


class CountTurns(ast.NodeTransformer):
    """Every loop turn and every call first calls `.turn`."""

    def generic_visit(self, node: ast.AST) -> ast.AST:
        super().generic_visit(node)
        if isinstance(node, (ast.For, ast.While, ast.FunctionDef)):
            has_docstring = (
                isinstance(node, ast.FunctionDef) and ast.get_docstring(node) is not None
            )
            place = node.body[min(has_docstring, len(node.body) - 1)]
            node.body.insert(has_docstring, hook_statement("turn", place))
        elif isinstance(node, ast.comprehension):
            node.ifs.insert(0, hook("turn", node.target))
        return node


class ReportSteps(ast.NodeTransformer):
    """Subscripts, tests, loops and yields go through the hooks of `Recorder`."""

    def __init__(self) -> None:
        self.subscripts: list[Subscript] = []
        self.operands: set[ast.expr] = set()

    def visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, ast.stmt):
            self.operands.update(operands_of(node))
        if isinstance(node, ast.Subscript) and not isinstance(node.ctx, ast.Del):
            return self.subscript(node)
        self.generic_visit(node)
        if isinstance(node, (ast.If, ast.While)) and not isinstance(node.test, ast.Constant):
            node.test = hook("test", node.test, node.test)
        if isinstance(node, ast.For):
            node.iter = self.walked(node.iter)
            node.orelse.insert(0, hook_statement("loop_ended", node.target))
        if isinstance(node, (ast.For, ast.While)) and node.body[0].lineno == node.lineno:
            node.body.append(hook_statement("next_turn", node.body[-1]))
        if isinstance(node, ast.Yield):
            node.value = hook("yielded", node, node.value or ast.Constant(None))
        return node

    def subscript(self, node: ast.Subscript) -> ast.expr:
        number = ast.Constant(len(self.subscripts))
        self.subscripts.append(describe_subscript(node, node in self.operands))
        self.generic_visit(node)
        if isinstance(node.ctx, ast.Load):
            return hook("read", node, node.value, node.slice, number)
        node.value = hook("target", node, node.value, number)
        return node

    def walked(self, items: ast.expr) -> ast.expr:
        """A loop over a list reads its cells."""
        if isinstance(items, ast.Call) and isinstance(items.func, ast.Name) and items.args:
            if called_name(items) == "reversed":
                return hook("backwards", items, items.args[0])
            if called_name(items) == "enumerate":
                items.args[0] = self.walked(items.args[0])
                return items
        return hook("forwards", items, items)
