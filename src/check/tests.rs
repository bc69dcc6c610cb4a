//! A right plan, broken in one way for each rule.

use serde_json::{Value, json};

use super::Violation::{self, *};
use super::check;
use crate::model::{Job, Plan};

/// A job and its plan, as one JSON value with the fields `job` and `plan` for the lot of each.
fn verdict(case: &Value) -> Result<(), Violation> {
    let job = Job::from_json(json!({"unit": "mm", "lots": [case["job"]]}).to_string()).unwrap();
    let lots = case.get("lots").cloned().unwrap_or(json!([case["plan"]]));
    let plan =
        json!({"version": 1, "unit": case.get("unit").unwrap_or(&json!("mm")), "lots": lots});
    check(&job, &Plan::from_json(plan.to_string()).unwrap()).map_err(|error| error.violation)
}

/// Sets the value at each JSON pointer, and expects the verdict.
#[track_caller]
fn assert_verdict(mut case: Value, changes: &[(&str, Value)], expected: Result<(), Violation>) {
    for (pointer, value) in changes {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        let parent = case.pointer_mut(parent).unwrap();
        match key.parse::<usize>() {
            Ok(index) => parent[index] = value.clone(),
            Err(_) => parent[key] = value.clone(),
        }
    }
    assert_eq!(verdict(&case), expected);
}

#[track_caller]
fn assert_breaks(case: Value, pointer: &str, value: Value, expected: Violation) {
    assert_verdict(case, &[(pointer, value)], Err(expected));
}

/// Two bars of 1000, each with a trim of 10, pieces of 400 and 300, and an offcut.
fn bars() -> Value {
    let cut = |stage, at, x, length| json!({"direction": "cross", "stage": stage, "at": at, "panel": {"x": x, "length": length}});
    json!({
        "job": {"kind": "linear", "kerf": 4, "trim": {"start": 10}, "minOffcut": 100,
            "stock": [{"length": 1000, "cost": 5, "quantity": 2}],
            "parts": [{"length": 400, "quantity": 2}, {"length": 300, "quantity": 2}]},
        "plan": {"status": "optimal", "cost": 10, "bound": 10, "yield": 0.7, "unplaced": [],
            "patterns": [{"stock": 0, "count": 2, "pieces": [{"part": 0, "x": 10}, {"part": 1, "x": 414}],
                "cuts": [cut(0, 6, 0, 1000), cut(1, 410, 10, 990), cut(1, 714, 414, 586)],
                "offcuts": [{"x": 718, "length": 282}]}]}
    })
}

fn sheet_cut(direction: &str, stage: u64, at: i64, [x, y, length, width]: [i64; 4]) -> Value {
    json!({"direction": direction, "stage": stage, "at": at, "panel": {"x": x, "y": y, "length": length, "width": width}})
}

/// A strip across the top, and two squares side by side below it: two stages, the first a rip.
fn sheet() -> Value {
    json!({
        "job": {"kind": "sheet", "maxStages": 2, "stock": [{"length": 100, "width": 100}],
            "parts": [{"length": 100, "width": 40, "rotate": false}, {"length": 50, "width": 50, "quantity": 2}]},
        "plan": {"status": "feasible", "cost": 10000, "bound": 9000, "yield": 0.9,
            "patterns": [{"stock": 0, "count": 1,
                "pieces": [{"part": 0, "x": 0, "y": 0}, {"part": 1, "x": 0, "y": 40}, {"part": 1, "x": 50, "y": 40}],
                "cuts": [
                    sheet_cut("rip", 1, 40, [0, 0, 100, 100]),
                    sheet_cut("cross", 2, 50, [0, 40, 100, 60]),
                    sheet_cut("rip", 3, 90, [0, 40, 50, 60]),
                    sheet_cut("rip", 3, 90, [50, 40, 50, 60]),
                ]}]}
    })
}

#[test]
fn right_plans_pass_with_or_without_their_cuts() {
    for case in [bars(), sheet()] {
        assert_eq!(verdict(&case), Ok(()));
        assert_verdict(case, &[("/plan/patterns/0/cuts", json!(null))], Ok(()));
    }
}

#[test]
fn the_plan_is_for_this_job() {
    assert_breaks(bars(), "/unit", json!("in"), Unit);
    assert_breaks(
        bars(),
        "/lots",
        json!([]),
        LotCount {
            planned: 0,
            ordered: 1,
        },
    );
    assert_breaks(bars(), "/plan/patterns/0/stock", json!(1), UnknownStock(1));
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces/1/part",
        json!(2),
        UnknownPart(2),
    );
    assert_breaks(
        bars(),
        "/plan/unplaced",
        json!([{"part": 7, "quantity": 1, "reason": "stock ran out"}]),
        UnknownPart(7),
    );
}

#[test]
fn each_pattern_cuts_something_and_appears_once() {
    assert_breaks(bars(), "/plan/patterns/0/count", json!(0), EmptyPattern);
    assert_breaks(bars(), "/plan/patterns/0/pieces", json!([]), EmptyPattern);
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces",
        json!(vec![json!({"part": 0, "x": 10}); 20_001]),
        CrowdedPattern,
    );
    let pattern = &bars()["plan"]["patterns"][0];
    assert_breaks(
        bars(),
        "/plan/patterns",
        json!([pattern, pattern]),
        RepeatedPattern,
    );
}

#[test]
fn pieces_stay_inside_the_trims() {
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces/0/x",
        json!(9.999999),
        OffStock(0),
    );
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces/1/x",
        json!(1e300),
        OffStock(1),
    );
    assert_breaks(bars(), "/plan/patterns/0/pieces/1/y", json!(5), OffStock(1));
    assert_breaks(bars(), "/job/trim/end", json!(287), OffStock(1));
    for (edge, width, piece) in [
        ("left", 1, 0),
        ("right", 1, 0),
        ("top", 1, 0),
        ("bottom", 11, 1),
    ] {
        assert_breaks(sheet(), "/job/trim", json!({edge: width}), OffStock(piece));
    }
}

#[test]
fn the_blade_fits_between_pieces() {
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces/1/x",
        json!(413.999999),
        TooClose,
    );
    assert_breaks(sheet(), "/plan/patterns/0/pieces/2/x", json!(49), TooClose);
    assert_breaks(sheet(), "/job/kerf", json!(0.1), TooClose);
}

#[test]
fn grain_is_kept() {
    assert_breaks(
        sheet(),
        "/plan/patterns/0/pieces/0/rotated",
        json!(true),
        Grain(0),
    );
    assert_breaks(
        bars(),
        "/plan/patterns/0/pieces/0/rotated",
        json!(true),
        Grain(0),
    );
}

#[test]
fn a_pinwheel_cannot_be_sawn() {
    let piece = |x, y, rotated| json!({"part": 0, "x": x, "y": y, "rotated": rotated});
    let pinwheel = json!([
        piece(0, 0, false),
        piece(60, 0, true),
        piece(40, 60, false),
        piece(0, 40, true)
    ]);
    let parts = json!([{"length": 60, "width": 40, "quantity": 4}]);
    assert_verdict(
        sheet(),
        &[("/job/parts", parts), ("/plan/patterns/0/pieces", pinwheel)],
        Err(NotGuillotine),
    );
}

#[test]
fn stages_count_from_the_first_cut() {
    assert_breaks(
        sheet(),
        "/job/maxStages",
        json!(1),
        Stages {
            needed: 2,
            allowed: 1,
        },
    );
    assert_breaks(
        sheet(),
        "/job/firstCut",
        json!("cross"),
        Stages {
            needed: 3,
            allowed: 2,
        },
    );
    assert_verdict(sheet(), &[("/job/firstCut", json!("rip"))], Ok(()));
}

#[test]
fn the_cuts_yield_the_pieces() {
    assert_breaks(
        bars(),
        "/plan/patterns/0/cuts/2/panel/x",
        json!(410),
        CutOfNothing(2),
    );
    assert_breaks(
        bars(),
        "/plan/patterns/0/cuts/2/at",
        json!(1000),
        CutMisses(2),
    );
    assert_breaks(
        bars(),
        "/plan/patterns/0/cuts/2/at",
        json!(713),
        PieceNotCut(1),
    );
}

#[test]
fn the_cuts_keep_to_the_stages() {
    assert_breaks(
        bars(),
        "/plan/patterns/0/cuts/1/stage",
        json!(0),
        CutStage(1),
    );
    assert_breaks(
        sheet(),
        "/plan/patterns/0/cuts/1/stage",
        json!(1),
        CutStage(1),
    );
    assert_verdict(
        sheet(),
        &[
            ("/job/maxStages", json!(3)),
            ("/job/firstCut", json!("cross")),
        ],
        Err(CutStage(0)),
    );

    let mut cuts = sheet()["plan"]["patterns"][0]["cuts"]
        .as_array()
        .unwrap()
        .clone();
    cuts.push(sheet_cut("rip", 3, 95, [50, 90, 50, 10]));
    assert_breaks(sheet(), "/plan/patterns/0/cuts", json!(cuts), CutStage(3));
}

#[test]
fn offcuts_are_real_and_large_enough() {
    assert_breaks(bars(), "/job/minOffcut", json!(283), SmallOffcut(0));
    assert_breaks(
        bars(),
        "/plan/patterns/0/offcuts/0/length",
        json!(283),
        FalseOffcut,
    );
    let into_the_kerf = ("/plan/patterns/0/offcuts/0/x", json!(716));
    assert_verdict(
        bars(),
        std::slice::from_ref(&into_the_kerf),
        Err(FalseOffcut),
    );
    assert_verdict(
        bars(),
        &[into_the_kerf, ("/plan/patterns/0/cuts", json!([]))],
        Err(FalseOffcut),
    );
}

#[test]
fn exactly_the_order_is_cut_from_the_stock_there_is() {
    assert_breaks(
        bars(),
        "/job/parts/1/quantity",
        json!(3),
        Quantity {
            part: 1,
            accounted: 2,
            ordered: 3,
        },
    );
    assert_breaks(
        bars(),
        "/job/parts/1/quantity",
        json!(1),
        Quantity {
            part: 1,
            accounted: 2,
            ordered: 1,
        },
    );
    assert_breaks(
        bars(),
        "/job/stock/0/quantity",
        json!(1),
        StockLimit {
            stock: 0,
            used: 2,
            available: 1,
        },
    );
}

#[test]
fn reasons_are_true() {
    let short = |reason: &str, stock: Value| {
        let unplaced = json!([{"part": 0, "quantity": 1, "reason": reason}]);
        [
            ("/job/parts/0/quantity", json!(3)),
            ("/plan/unplaced", unplaced),
            ("/job/stock/0/quantity", stock),
        ]
    };
    assert_verdict(bars(), &short("stock ran out", json!(2)), Ok(()));
    assert_verdict(
        bars(),
        &short("stock ran out", json!(3)),
        Err(FalseReason(0)),
    );
    assert_verdict(
        bars(),
        &short("stock ran out", json!(null)),
        Err(FalseReason(0)),
    );
    assert_verdict(
        bars(),
        &short("fits no stock", json!(2)),
        Err(FalseReason(0)),
    );
}

#[test]
fn figures_are_true() {
    assert_breaks(
        bars(),
        "/plan/cost",
        json!(9.99),
        Cost {
            stated: 9.99,
            actual: 10.0,
        },
    );
    assert_breaks(
        bars(),
        "/job/stock/0/owned",
        json!(true),
        Cost {
            stated: 10.0,
            actual: 0.0,
        },
    );
    assert_breaks(
        bars(),
        "/plan/yield",
        json!(0.71),
        Yield {
            stated: 0.71,
            actual: 0.7,
        },
    );
    assert_breaks(bars(), "/plan/bound", json!(10.01), Bound);
    assert_breaks(bars(), "/plan/bound", json!(9.99), Unproven);
}
