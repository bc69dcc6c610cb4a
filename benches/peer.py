"""PackingSolver (`pip install packingsolver`, Python 3.12 or newer) on one lot."""

import math
import time
from typing import Any

from runs import Case, Json, Result, size

# PackingSolver takes whole numbers. No set has finer lengths than this.
STEPS_PER_UNIT = 100_000
EDGES = {"length": ("start", "end", "left", "right"), "width": ("top", "bottom")}


def whole_sizes(lot: Json) -> tuple[list[list[int]], list[list[int]]]:
    """Of the parts and of the trimmed stock, each with one kerf added."""

    def sides(row: Json, trim: Json) -> list[int]:
        usable = [row[side] - sum(trim.get(edge, 0) for edge in edges) for side, edges in EDGES.items() if side in row]
        return [round((side + lot.get("kerf", 0)) * STEPS_PER_UNIT) for side in usable]

    parts, stock = [sides(row, {}) for row in lot["parts"]], [sides(row, lot.get("trim", {})) for row in lot["stock"]]
    divisor = math.gcd(*(side for row in parts + stock for side in row))
    return [[side // divisor for side in row] for row in parts], [[side // divisor for side in row] for row in stock]


def set_saw(solver: Any, builder: Any, case: Case) -> None:
    """Beyond three stages, it plans only single sheets."""
    stages = case.lot.get("maxStages")
    if case.fill and not stages:
        builder.set_number_of_stages_unlimited()
    else:
        builder.set_number_of_stages(min(stages or 3, 3))
    builder.set_cut_type(solver.CutType.NonExact)
    ways = solver.CutOrientation
    builder.set_first_stage_orientation({"rip": ways.Horizontal, "cross": ways.Vertical}.get(case.lot.get("firstCut"), ways.Any))


def run(case: Case, seconds: float) -> Result:
    """With no whole plan in the time, the value is infinite."""
    from packingsolver import onedimensional, rectangleguillotine

    lot, is_sheet = case.lot, case.lot["kind"] == "sheet"
    solver = rectangleguillotine if is_sheet else onedimensional
    builder, goals, (parts, stock) = solver.InstanceBuilder(), solver.Objective, whole_sizes(lot)
    builder.set_objective(goals.Knapsack if case.fill else goals.VariableSizedBinPacking if len(stock) > 1 else goals.BinPacking)
    for sides, row in zip(parts, lot["parts"]):
        grain = {"oriented": not row.get("rotate", True)} if is_sheet else {}
        builder.add_item_type(*sides, copies=row.get("quantity", 1), profit=size(row), **grain)
    pieces = sum(row.get("quantity", 1) for row in lot["parts"])
    for sides, row in zip(stock, lot["stock"]):
        builder.add_bin_type(*sides, cost=0 if row.get("owned") else row.get("cost", size(row)), copies=row.get("quantity") or pieces)
    if is_sheet:
        set_saw(solver, builder, case)
    parameters = solver.OptimizeParameters()
    parameters.verbosity_level = 0
    parameters.time_limit = seconds

    start = time.perf_counter()
    output = solver.optimize(builder.build(), parameters)
    plan = output.solution
    value = plan.profit() if case.fill else plan.cost() if plan.full() else math.inf
    return Result(value, bool(output.is_proven_optimal()), time.perf_counter() - start)
