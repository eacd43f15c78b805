"""Takes an amount from a group of rows in a stated order, sharing ties so that the shares add up exactly."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

from ..inputs.stored import ROW
from ..language.terms import Cut, Term
from .arithmetic import SUMMABLE, aligned, constant
from .bindings import Bound
from .causes import Causes
from .logic import TRUE, all_of, choose, compare
from .pairs import Pairs
from .plan import Plan, Relation
from .values import Value, blame, either, only_where, pinned, whole_number

_DIGITS = f"{10**18}::HUGEINT"


@dataclass(frozen=True)
class Rationed:
    """`step` numbers the step of the order that a row falls under, and `tied` says whether it shared pro rata."""

    share: Value
    step: str
    tied: str
    peers: Callable[[], Pairs]


def ration(cut: Cut, compile_term: Callable[[Term], Value], plan: Plan, rows: Bound, causes: Causes) -> Rationed:
    relation = rows.relation

    def keep(value: Value) -> Value:
        return pinned(value, plan, relation)

    total, amount, zero = keep(compile_term(cut.total)), keep(compile_term(cut.amount)), whole_number(0)
    group = [keep(compile_term(term)) for term in cut.group]
    taking_part = compile_term(cut.taking_part) if cut.taking_part else TRUE
    live = keep(all_of([rows.real, taking_part, compare(">", Value(amount.sql, amount.why), zero)]))
    step = whole_number(len(cut.order.steps))
    for number, its in reversed(list(enumerate(cut.order.steps))):
        step = choose(compile_term(its.condition) if its.condition else TRUE, whole_number(number), step, keep)
    step = keep(step)
    keys = [
        (keep(_for_step(compile_term(term), step, number)), descending)
        for number, its in enumerate(cut.order.steps)
        for term, descending in its.keys
    ]
    weights = [keep(compile_term(cut.order.weight))] if cut.order.weight else []
    scale, (total_sql, amount_sql, precision) = aligned(total, amount, constant(cut.precision))
    windows = _Windows(
        relation=relation,
        group=tuple(plan.column(relation, value.sql) for value in group),
        total=total_sql,
        amount=amount_sql,
        precision=precision,
        live=live.sql,
        step=step.sql,
        keys=tuple((value.sql, descending) for value, descending in keys),
        weight=weights[0].sql if weights else None,
    )

    def peers() -> Pairs:
        pairs = Pairs(plan, relation, relation)
        for value in group:
            pairs.match(value, value)
        pairs.require(pairs.inner(live))
        return pairs

    @cache
    def causes_in_group() -> str:
        pairs = peers()
        theirs = pairs.inner(total).sql
        why = either(
            blame(total, live),
            pairs.why(*map(pairs.inner, (total, step, *(value for value, _ in keys), *weights))),
            only_where(
                pairs.aggregate(f"min({theirs}) <> max({theirs})"),
                causes.fixed("other", f"{cut.total.text} is not the same for every row of the group"),
            ),
        )
        assert why
        return why()

    strays = ""
    if any(value.why for value in group):
        pairs = peers()
        strays = f"WHEN {pairs.aggregate(f'bool_or({pairs.keys_match.sql} IS NULL)')} THEN NULL "
    share = plan.column(relation, "share", windows)
    sql = f"CASE WHEN {live.sql} IS FALSE OR {total.sql} <= 0 THEN 0::HUGEINT {strays}ELSE {share} END"
    return Rationed(keep(Value(sql, causes_in_group, scale)), step.sql, plan.column(relation, "tied", windows), peers)


def _for_step(key: Value, step: Value, number: int) -> Value:
    return Value(f"CASE WHEN {step.sql} = {number} THEN {key.sql} ELSE 0 END", key.why)


@dataclass(frozen=True)
class _Windows:
    """The shares of every group in which something is to be cut and nothing is in doubt."""

    relation: Relation
    group: tuple[str, ...]
    total: str
    amount: str
    precision: str
    live: str
    step: str
    keys: tuple[tuple[str, bool], ...]
    weight: str | None

    @property
    def inputs(self) -> list[str]:
        return [
            *self.group,
            self.total,
            self.amount,
            self.live,
            self.step,
            *(key for key, _ in self.keys),
            self.weight or "",
        ]

    def join(self, plan: Plan, outputs: Mapping[str, str], alias: str) -> str:
        group = ", ".join(f"g{n}" for n in range(len(self.group))) or "1"
        # The rows of a step in which a sort key or a weight is unknown count as one tie, with unknown shares.
        ranks = [("step", False), *((f"rank{n}", descending) for n, (_, descending) in enumerate(self.keys))]
        ranks += [("weighted", True)] * bool(self.weight)
        tie = f"PARTITION BY {group}, {', '.join(name for name, _ in ranks)}"
        order = ", ".join(f"{name}{' DESC' if descending else ''}" for name, descending in ranks)
        layers = [
            *self._ranks(group),
            f"sum(amount) OVER ({tie}) AS tie_amount, count(*) OVER ({tie}) AS tie_rows, "
            f"sum(amount) OVER (PARTITION BY {group} ORDER BY {order}) AS through",
            "least(greatest(total - through + tie_amount, 0), tie_amount) AS due",
            *(
                self._capping(tie)
                if self.weight
                else ["FALSE AS capped, due AS pool, tie_amount AS tie_weight, amount AS w"]
            ),
            *self._sharing(tie),
        ]
        query = self._sound_groups(plan, group)
        for layer in layers:
            query = f"(SELECT *, {layer} FROM {query})"
        selected = ", ".join(f"{sql} AS {name}" for name, sql in outputs.items())
        return f"LEFT JOIN (SELECT id, {selected} FROM {query}) {alias} ON {alias}.id = {ROW}"

    def _sound_groups(self, plan: Plan, group: str) -> str:
        named = {"id": ROW, "total": self.total, "amount": self.amount, "live": self.live, "step": self.step}
        named |= {f"g{n}": name for n, name in enumerate(self.group)} | {"weight": self.weight or "1"}
        named |= {f"key{n}": key for n, (key, _) in enumerate(self.keys)}
        rows = f"SELECT {', '.join(f'{sql} AS {name}' for name, sql in named.items())} FROM {plan.source(self.relation, *self.inputs)}"
        sound = (
            f"live AND step IS NOT NULL AND total > 0 AND greatest(total, amount, weight) <= {SUMMABLE} AND amount > 0"
        )
        keyed = "".join(f" AND g{n} IS NOT NULL" for n in range(len(self.group)))
        return (
            f"(FROM ({rows}) WHERE live IS NOT FALSE{keyed} WINDOW g AS (PARTITION BY {group}) "
            f"QUALIFY bool_and(({sound}) IS TRUE) OVER g AND min(total) OVER g = max(total) OVER g)"
        )

    def _ranks(self, group: str) -> list[str]:
        gaps = " OR ".join(f"{name} IS NULL" for name in ["weight", *(f"key{n}" for n in range(len(self.keys)))])
        ranks = [f"CASE WHEN vague THEN 0 ELSE key{n} END AS rank{n}" for n in range(len(self.keys))]
        ranks.append("vague OR weight > 0 AS weighted")
        return [f"bool_or({gaps}) OVER (PARTITION BY {group}, step) AS vague", ", ".join(ranks)]

    def _capping(self, tie: str) -> list[str]:
        """In order of amount over weight, a row is capped if the rate that the rows from it on would need exceeds it."""
        by_ratio = f"{tie} ORDER BY amount // w, high_digits, low_digits, id ROWS BETWEEN"
        return [
            "CASE WHEN weight > 0 THEN weight ELSE amount END AS w",
            f"TRY(amount % w * {_DIGITS} // w) AS high_digits, TRY(amount % w * {_DIGITS} % w * {_DIGITS} // w) AS low_digits",
            f"sum(w) OVER ({by_ratio} CURRENT ROW AND UNBOUNDED FOLLOWING) AS w_on, "
            f"sum(amount) OVER ({by_ratio} UNBOUNDED PRECEDING AND CURRENT ROW) AS amount_through",
            "CASE WHEN low_digits IS NOT NULL THEN TRY(amount * w_on <= (due - amount_through + amount) * w) END AS capped",
            f"due - sum(CASE WHEN capped THEN amount ELSE 0 END) OVER ({tie}) AS pool, "
            f"sum(CASE WHEN capped THEN 0 ELSE w END) OVER ({tie}) AS tie_weight",
        ]

    def _sharing(self, tie: str) -> list[str]:
        """Round each share down, then hand out what is left by largest remainder, and by key among equals."""
        step = self.precision
        divisor = f"nullif(tie_weight * {step}, 0)"
        return [
            f"CASE capped WHEN TRUE THEN amount WHEN FALSE THEN TRY(pool * w // {divisor} * {step}) END AS base, "
            f"TRY(pool * w % {divisor}) AS remainder",
            f"least({step}, amount - base) AS room, due - sum(base) OVER ({tie}) AS spare, "
            f"bool_or(base IS NULL) OVER ({tie}) AS overflow",
            f"sum(room) OVER ({tie} ORDER BY remainder DESC, id ROWS UNBOUNDED PRECEDING) - room AS room_before",
            "CASE WHEN due = 0 OR tie_rows = 1 THEN due WHEN due = tie_amount THEN amount WHEN vague OR overflow THEN NULL "
            "ELSE base + least(room, greatest(spare - room_before, 0)) END AS share, "
            "tie_rows > 1 AND due < tie_amount AS tied",
        ]
