"""PackingSolver (`pip install packingsolver`, Python 3.12 or newer) on a lot of bars."""

import math
import time

from runs import Case, Result

# PackingSolver takes whole numbers. No set has finer lengths than this.
STEPS_PER_UNIT = 100_000


def run(case: Case, seconds: float) -> Result:
    from packingsolver import onedimensional as solver

    lot = case.lot
    kerf, trims = lot.get("kerf", 0), sum(lot.get("trim", {}).values())
    pieces = [round((part["length"] + kerf) * STEPS_PER_UNIT) for part in lot["parts"]]
    bars = [round((stock["length"] + kerf - trims) * STEPS_PER_UNIT) for stock in lot["stock"]]
    divisor = math.gcd(*pieces, *bars)
    quantities = [part.get("quantity", 1) for part in lot["parts"]]

    builder = solver.InstanceBuilder()
    builder.set_objective(solver.Objective.VariableSizedBinPacking if len(bars) > 1 else solver.Objective.BinPacking)
    for length, quantity in zip(pieces, quantities):
        builder.add_item_type(length // divisor, copies=quantity)
    for length, stock in zip(bars, lot["stock"]):
        cost = 0 if stock.get("owned") else stock.get("cost", stock["length"])
        builder.add_bin_type(length // divisor, cost=cost, copies=stock.get("quantity") or sum(quantities))
    parameters = solver.OptimizeParameters()
    parameters.verbosity_level = 0
    parameters.time_limit = seconds

    start = time.perf_counter()
    output = solver.optimize(builder.build(), parameters)
    cost = output.solution.cost() if output.solution.full() else math.inf
    return Result(cost, bool(output.is_proven_optimal()), time.perf_counter() - start)
