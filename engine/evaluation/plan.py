"""Columns that are declared freely and computed only when needed, each distinct one once.

A column is known by its SQL, so logic that several clauses or versions share is shared here too. Columns that can be
computed together go into one statement, whose result is a narrow table in the same row order as the stored one.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from ..inputs.database import Database
from ..inputs.stored import ROW

# Only column names stand in double quotes: `literal` never lets one into text.
_COLUMN = re.compile(r'"(?:[io]:)?(c\d+)"')
_ONE_COLUMN = re.compile(r'"(c\d+|_[a-z]+)"')
# Without a bound, constants that are each used twice by the next would double the SQL at every step.
_CHEAP_CHARACTERS = 2_000
# DuckDB refuses a statement that is nested too deep, and plans one slowly long before that.
_MAX_LAYERS = 40


def columns_in(*sqls: str) -> list[str]:
    return list(dict.fromkeys(f'"{name}"' for sql in sqls for name in _COLUMN.findall(sql)))


def is_fixed(sql: str) -> bool:
    """Whether this is the same for every row."""
    return '"' not in sql


@dataclass(eq=False)
class Relation:
    """A stored table, with the side table that holds each computed column."""

    name: str
    sides: dict[str, str] = field(default_factory=dict)


class Step(Protocol):
    """A way to bring columns to a relation from beyond its own row. Equal steps share one join."""

    @property
    def inputs(self) -> Iterable[str]: ...

    def join(self, plan: Plan, outputs: Mapping[str, str], alias: str) -> str:
        """A LEFT JOIN that offers each output, by name, computed from its SQL."""


@dataclass(frozen=True)
class _Declared:
    relation: Relation
    sql: str
    step: Step | None


class Plan:
    def __init__(self, database: Database) -> None:
        self.database = database
        self._names: dict[_Declared, str] = {}
        self._pending: dict[str, _Declared] = {}
        self._has_nulls: dict[str, bool] = {}

    def column(self, relation: Relation, sql: str, step: Step | None = None) -> str:
        if step is None and _ONE_COLUMN.fullmatch(sql):
            return sql
        declared = _Declared(relation, sql, step)
        if declared not in self._names:
            name = self._names[declared] = self.database.new_column()
            self._pending[name] = declared
        return self._names[declared]

    def pin(self, relation: Relation, sql: str) -> str:
        """SQL that is cheap to repeat."""
        return sql if is_fixed(sql) and len(sql) <= _CHEAP_CHARACTERS else self.column(relation, sql)

    def source(self, relation: Relation, *sqls: str) -> str:
        """The FROM clause under which these, once computed, can be selected."""
        sides = dict.fromkeys(relation.sides[name] for name in columns_in(*sqls) if name in relation.sides)
        return " POSITIONAL JOIN ".join([relation.name, *sides])

    def select(self, relation: Relation, items: Iterable[str], rest: str = "") -> str:
        selected = ", ".join(items)
        self.compute(selected, rest)
        return f"SELECT {selected} FROM {self.source(relation, selected, rest)} {rest}"

    def with_nulls(self, relation: Relation, columns: Iterable[str]) -> set[str]:
        columns = list(columns)
        if unknown := [name for name in columns if name not in self._has_nulls]:
            counts = self.database.row(self.select(relation, (f"count({name}) < count(*)" for name in unknown)))
            self._has_nulls.update(zip(unknown, counts, strict=True))
        return {name for name in columns if self._has_nulls[name]}

    def compute(self, *sqls: str) -> None:
        depths: dict[str, tuple[int, int]] = {}
        for name in columns_in(*sqls):
            self._depth(name, depths)
        stages: dict[int, dict[Relation, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
        for name, (stage, layer) in sorted(depths.items(), key=lambda item: item[1]):
            stages[stage][self._pending[name].relation][name] = layer
        for work in stages.values():
            sides = self.database.create_all([self._statement(relation, layers) for relation, layers in work.items()])
            for (relation, layers), side in zip(work.items(), sides, strict=True):
                for name in layers:
                    relation.sides[name] = side
                    del self._pending[name]

    def _depth(self, name: str, depths: dict[str, tuple[int, int]]) -> tuple[int, int]:
        """The statement that can compute a column, and its layer there. Layer 0 is what steps bring in."""
        if name in self._pending and name not in depths:
            declared = self._pending[name]
            needs = columns_in(declared.sql, *(declared.step.inputs if declared.step else ()))
            stage, layer = max((self._depth(one, depths) for one in needs), default=(-1, 0))
            if declared.step:
                depths[name] = stage + 1, 0
            else:
                depths[name] = (stage, layer + 1) if stage >= 0 and layer < _MAX_LAYERS else (stage + 1, 1)
        return depths.get(name, (-1, 0))

    def _statement(self, relation: Relation, layers: Mapping[str, int]) -> str:
        steps: dict[Step, dict[str, str]] = defaultdict(dict)
        formulas: dict[int, list[str]] = defaultdict(list)
        for name, layer in layers.items():
            declared = self._pending[name]
            if declared.step:
                steps[declared.step][name] = declared.sql
            else:
                formulas[layer].append(f"{declared.sql} AS {name}")
        joins = " ".join(step.join(self, outputs, f"s{n}") for n, (step, outputs) in enumerate(steps.items()))
        needs = [
            *(one for step in steps for one in step.inputs),
            *(one for layer in formulas.values() for one in layer),
        ]
        needs += [sql for outputs in steps.values() for sql in outputs.values()]
        query = f"{self.source(relation, *needs)} {joins}"
        for layer in sorted(formulas):
            query = f"(SELECT *, {', '.join(formulas[layer])} FROM {query})"
        return f"SELECT {', '.join(layers)} FROM {query}" + (f" ORDER BY {ROW}" if steps else "")
