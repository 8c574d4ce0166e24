"""Finds the solvers: every function marked with @solver in a module of this package."""

import pkgutil
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from reference.solver import Solver

Builder = Callable[..., Solver]


def solvers_in(module: ModuleType) -> dict[str, Builder]:
    return {
        name: member
        for name, member in vars(module).items()
        if getattr(member, "is_solver", False) and member.__module__ == module.__name__
    }


@cache
def library() -> dict[str, Builder]:
    topics = [topic.name for topic in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = [import_module(f"reference.{topic}") for topic in topics]
    return {name: build for module in modules for name, build in solvers_in(module).items()}
