"""Mutants of a Python function, put in its place for a moment. No file is touched."""

import ast
import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass
from textwrap import dedent
from types import CodeType
from typing import Any

from searcher.language.analysis.affine import affine_forms

_STRICTNESS = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}


@dataclass(frozen=True)
class Mutant:
    function: Callable[..., Any]
    change: str
    code: CodeType

    def __str__(self) -> str:
        return f"{self.function.__qualname__}: {self.change}"

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Swapping the code reaches every module that has imported the function."""
        original, self.function.__code__ = self.function.__code__, self.code
        affine_forms.cache_clear()
        try:
            yield
        finally:
            self.function.__code__ = original
            affine_forms.cache_clear()


def mutants(function: Callable[..., Any]) -> Iterator[Mutant]:
    """One for each operand or test dropped, each strictness, and each `all`, `any` or refusal."""
    tree = ast.parse(dedent(inspect.getsource(function)))
    for k, node in enumerate(ast.walk(tree)):
        for change, field, value in _changes(node):
            copy = deepcopy(tree)
            setattr(list(ast.walk(copy))[k], field, value)
            module = compile(ast.fix_missing_locations(copy), "<mutant>", "exec")
            codes = (c for c in module.co_consts if isinstance(c, CodeType))
            yield Mutant(function, change, next(c for c in codes if c.co_name == function.__name__))


def _changes(node: ast.AST) -> Iterator[tuple[str, str, object]]:
    """In words, then the node's field and its new value."""
    match node:
        case ast.BoolOp(op, values):
            neutral = ast.Constant(isinstance(op, ast.And))
            for value in values:
                rest = [neutral if other is value else other for other in values]
                yield f"drop `{ast.unparse(value)}`", "values", rest
        case ast.If(test) | ast.IfExp(test) if not _binds(test):
            for truth in (True, False):
                yield f"`{ast.unparse(test)}` is {truth}", "test", ast.Constant(truth)
        case ast.match_case(guard=ast.expr() as guard) if not _binds(guard):
            yield f"no guard `{ast.unparse(guard)}`", "guard", None
        case ast.Compare(ops=[op]) if type(op) in _STRICTNESS:
            yield f"strictness of `{ast.unparse(node)}`", "ops", [_STRICTNESS[type(op)]()]
        case ast.Call(ast.Name("all" | "any" as name)):
            other = ast.Name("any" if name == "all" else "all", ast.Load())
            yield f"{other.id} in `{ast.unparse(node)}`", "func", other
        case ast.Return(ast.Constant(bool(answer))):
            yield f"return {not answer} at line {node.lineno}", "value", ast.Constant(not answer)


def _binds(test: ast.expr) -> bool:
    return any(isinstance(node, ast.NamedExpr) for node in ast.walk(test))
