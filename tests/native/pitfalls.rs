//! Mistakes that cut planners are known to make, each with the right answer.

use kerfwise::{LotPlan, Method, Reason};
use serde_json::{Value, json};

use crate::support::{job_in, options, pieces_cut, plan, solve};

/// The number of bars that one row of parts needs.
fn bars(unit: &str, kerf: f64, stock: f64, part: f64, quantity: u64) -> f64 {
    let lot = json!({"kind": "linear", "kerf": kerf, "stock": [{"length": stock, "cost": 1}],
        "parts": [{"length": part, "quantity": quantity}]});
    complete(unit, &lot).cost
}

fn complete(unit: &str, lot: &Value) -> LotPlan {
    let plan = solve(&job_in(unit, lot), &options(Method::Auto, 30_000))
        .lots
        .remove(0);
    assert_eq!(plan.unplaced, []);
    plan
}

#[test]
fn kerf_lies_between_pieces_only() {
    assert_eq!(bars("mm", 4.0, 3000.0, 1498.0, 2), 1.0);
    assert_eq!(bars("mm", 4.0, 3000.0, 1499.0, 2), 2.0);
}

#[test]
fn a_last_cut_may_run_off_the_end() {
    assert_eq!(bars("mm", 4.0, 3000.0, 2998.0, 1), 1.0);
    assert_eq!(bars("mm", 4.0, 3000.0, 3000.0, 1), 1.0);
}

#[test]
fn exact_fits_are_not_lost_to_rounding() {
    assert_eq!(bars("mm", 0.0, 1000.0, 100.0, 10), 1.0);
    assert_eq!(bars("mm", 0.1, 100.1, 33.3, 3), 1.0);
    assert_eq!(bars("in", 0.125, 96.0, 23.90625, 4), 1.0);
}

/// The 66s go in pairs on the dearer bars, and only the 80 on a cheap one.
#[test]
fn the_cheapest_plan_is_chosen_by_price() {
    let lot = json!({"kind": "linear", "kerf": 0.125, "stock": [{"length": 100, "cost": 1}, {"length": 140, "cost": 1.8}],
        "parts": [{"length": 110, "quantity": 2}, {"length": 66, "quantity": 4}, {"length": 80}]});
    assert_eq!(complete("in", &lot).cost, 8.2);
}

#[test]
fn short_bars_are_bought_for_short_parts() {
    let lot = json!({"kind": "linear", "kerf": 3, "stock": [{"length": 6000}, {"length": 2400}],
        "parts": [{"length": 5900}, {"length": 2300, "quantity": 3}]});
    assert_eq!(complete("mm", &lot).cost, 13200.0);
}

#[test]
fn owned_offcuts_come_before_bought_stock() {
    let lot = json!({"kind": "linear", "kerf": 3, "stock": [{"length": 4900}, {"length": 3000, "quantity": 2, "owned": true}],
        "parts": [{"length": 2400, "quantity": 2}]});
    assert_eq!(complete("mm", &lot).cost, 0.0);
}

#[test]
fn a_sheet_one_millimetre_short_does_not_fit() {
    for (length, sheets) in [(2003, 1.0), (2002, 2.0)] {
        let lot = json!({"kind": "sheet", "kerf": 3, "stock": [{"length": length, "width": 1000, "cost": 1}],
            "parts": [{"length": 1000, "width": 1000, "quantity": 2}]});
        assert_eq!(complete("mm", &lot).cost, sheets);
    }
}

#[test]
fn the_big_sheet_is_kept_for_the_big_part() {
    let lot = json!({"kind": "sheet",
        "stock": [{"length": 192, "width": 64, "quantity": 1}, {"length": 96, "width": 48, "quantity": 2}],
        "parts": [{"length": 96, "width": 48, "quantity": 2}, {"length": 192, "width": 64}]});
    assert_eq!(complete("in", &lot).cost, 21504.0);
}

/// These five fill the large sheet exactly, but only as a pinwheel.
#[test]
fn a_pinwheel_is_not_offered() {
    let part = |length, width, quantity| json!({"length": length, "width": width, "quantity": quantity, "rotate": false});
    let lot = json!({"kind": "sheet", "stock": [{"length": 1500, "width": 3000}, {"length": 1000, "width": 1000}],
        "parts": [part(1000, 1000, 2), part(500, 2000, 2), part(500, 1000, 1)]});
    assert_eq!(complete("mm", &lot).cost, 5_500_000.0);
}

#[test]
fn short_stock_gives_a_partial_plan() {
    let plan = plan(
        &json!({"kind": "sheet", "kerf": 3, "stock": [{"length": 2440, "width": 1220, "quantity": 1}],
        "parts": [{"length": 1200, "width": 1200, "quantity": 3}]}),
    );
    assert_eq!(pieces_cut(&plan), 2);
    assert_eq!(
        (plan.unplaced[0].quantity, plan.unplaced[0].reason),
        (1, Reason::StockRanOut)
    );
}
