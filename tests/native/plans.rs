//! What a plan says, field by field.

use std::num::NonZeroUsize;

use kerfwise::{Job, Method, Obstacle, Reason, Status};
use serde_json::{Value, json};

use crate::support::{
    HOUSE, PANELS, job, job_in, lot_of, options, pieces_cut, plan, plan_with, solve,
};

#[test]
fn a_bar_plan_has_the_documented_json() {
    let job = job(
        &json!({"name": "Pine", "kind": "linear", "kerf": 5, "trim": {"start": 10}, "minOffcut": 500,
        "stock": [{"length": "4 m", "cost": 21.5}], "parts": [{"name": "Sill", "length": 2992.5, "quantity": 2}]}),
    );
    let written: Value =
        serde_json::from_str(&solve(&job, &options(Method::Auto, 1000)).to_json()).unwrap();
    let pattern = json!({"stock": 0, "count": 2, "pieces": [{"part": 0, "x": 10}],
        "cuts": [{"direction": "cross", "stage": 0, "at": 5, "panel": {"x": 0, "length": 4000}},
            {"direction": "cross", "stage": 1, "at": 3002.5, "panel": {"x": 10, "length": 3990}}],
        "offcuts": [{"x": 3007.5, "length": 992.5}]});
    let lot = json!({"name": "Pine", "method": "auto", "status": "optimal", "cost": 43, "bound": 43, "yield": 0.748125,
        "patterns": [pattern], "unplaced": []});
    assert_eq!(written, json!({"version": 1, "unit": "mm", "lots": [lot]}));
}

#[test]
fn unpriced_stock_costs_its_size_in_the_jobs_unit() {
    let lot = json!({"kind": "sheet", "stock": [{"length": "8'", "width": "4'"}], "parts": [{"length": 10, "width": 10}]});
    assert_eq!(
        solve(&job_in("in", &lot), &options(Method::Auto, 1000)).lots[0].cost,
        96.0 * 48.0
    );
}

#[test]
fn rows_of_one_size_keep_their_own_pieces_and_share_a_pattern() {
    let plan = plan(
        &json!({"kind": "sheet", "stock": [{"length": 1200, "width": 400}],
        "parts": [{"name": "Left", "length": 600, "width": 400, "quantity": 7}, {"name": "Right", "length": 400, "width": 600, "quantity": 7}]}),
    );
    let [pattern] = &plan.patterns[..] else {
        panic!("{plan:?}")
    };
    let pieces: Vec<_> = pattern
        .pieces
        .iter()
        .map(|piece| (piece.part, piece.rotated))
        .collect();
    assert_eq!(
        (pattern.count, pieces),
        (7, vec![(0, Some(false)), (1, Some(true))])
    );
}

#[test]
fn a_part_that_fits_no_stock_says_why_and_the_rest_is_planned() {
    let plan = plan(
        &json!({"kind": "sheet", "trim": {"left": 10, "top": 10}, "stock": [{"length": 2000, "width": 1000}],
        "parts": [{"length": 500, "width": 1500, "rotate": false}, {"length": 1995, "width": 500},
            {"length": 3000, "width": 100, "quantity": 2}, {"length": 100, "width": 100}]}),
    );
    let causes: Vec<_> = plan
        .unplaced
        .iter()
        .map(|row| (row.part, row.quantity, row.cause.unwrap()))
        .collect();
    assert_eq!(
        causes,
        [
            (0, 1, Obstacle::Grain),
            (1, 1, Obstacle::Trim),
            (2, 2, Obstacle::Size)
        ]
    );
    for row in &plan.unplaced {
        let usable = row.usable.unwrap();
        assert_eq!(
            (row.reason, usable.length, usable.width),
            (Reason::FitsNoStock, 1990.0, Some(990.0))
        );
    }
    assert_eq!((pieces_cut(&plan), plan.status), (1, Status::Optimal));
}

#[test]
fn a_lot_where_nothing_fits_has_an_empty_plan() {
    let plan =
        plan(&json!({"kind": "linear", "stock": [{"length": 10}], "parts": [{"length": 11}]}));
    assert_eq!(
        (
            plan.patterns.len(),
            plan.unplaced.len(),
            plan.cost,
            plan.material_yield
        ),
        (0, 1, 0.0, 0.0)
    );
}

#[test]
fn owned_stock_is_not_spent_for_nothing() {
    let plan = plan(&json!({"kind": "linear", "parts": [{"length": 900}],
        "stock": [{"length": 3000, "quantity": 1, "owned": true}, {"length": 1000, "quantity": 1, "owned": true}]}));
    assert_eq!(plan.patterns[0].stock, 1);
}

#[test]
fn a_billion_pieces_need_no_more_than_a_few_patterns() {
    let quantity = 1_000_000_000_u64;
    let bars = json!({"kind": "linear", "kerf": 3, "stock": [{"length": 6000}],
        "parts": [{"length": 1234, "quantity": quantity}, {"length": 563.999998, "quantity": quantity}]});
    let sheets = json!({"kind": "sheet", "kerf": 3, "stock": [{"length": 2800, "width": 2070}],
        "parts": [{"length": 720, "width": 563.999998, "quantity": quantity}, {"length": 300, "width": 100, "quantity": quantity}]});
    for plan in [plan(&bars), plan(&sheets)] {
        assert_eq!(pieces_cut(&plan), 2 * quantity);
        assert!(plan.patterns.len() < 20, "{}", plan.patterns.len());
    }
}

#[test]
fn the_largest_sizes_and_prices_do_not_overflow() {
    let plan = plan(
        &json!({"kind": "sheet", "kerf": "1000 m", "stock": [{"length": "1000 m", "width": "1000 m", "cost": 1e12}],
        "parts": [{"length": 999999.999999, "width": 999999.999998, "quantity": 1e9}]}),
    );
    assert_eq!(plan.cost, 1e21);
}

#[test]
fn lots_that_a_method_does_not_apply_to_use_auto() {
    let job =
        Job::from_json(json!({"lots": [lot_of(HOUSE, 2), lot_of(PANELS, 0)]}).to_string()).unwrap();
    let methods = |method| {
        solve(&job, &options(method, 1000))
            .lots
            .into_iter()
            .map(|lot| lot.method)
            .collect::<Vec<_>>()
    };
    assert_eq!(methods(Method::Rffd), ["rffd", "auto"]);
    assert_eq!(methods(Method::Mpga), ["auto", "mpga"]);
}

#[test]
fn the_same_seed_and_effort_give_the_same_plan_on_any_number_of_threads() {
    let job = Job::from_json(
        json!({"lots": [lot_of(HOUSE, 0), lot_of(HOUSE, 4), lot_of(PANELS, 0)]}).to_string(),
    )
    .unwrap();
    let on = |threads| {
        let mut options = options(Method::Auto, 50_000);
        options.threads = NonZeroUsize::new(threads);
        solve(&job, &options)
    };
    assert_eq!(on(1), on(2));
    assert_eq!(on(1), on(7));
}

#[test]
fn every_method_gives_a_plan_with_no_effort_at_all() {
    for &method in Method::ALL {
        assert_eq!(
            pieces_cut(&plan_with(&lot_of(HOUSE, 0), &options(method, 0))),
            38,
            "{method:?}"
        );
        assert_eq!(
            pieces_cut(&plan_with(&lot_of(PANELS, 0), &options(method, 0))),
            66,
            "{method:?}"
        );
    }
}
