//! `auto` on sheets: few sheets, proven where it can be, and tidy.

use kerfwise::{LotPlan, Method, Status};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use crate::brute_force;
use crate::properties::{missing, seeded};
use crate::support::{PANELS, lot_of, options, pieces_cut, plan, plan_with};

fn rows(parts: impl IntoIterator<Item = (u64, u64, u64)>) -> Vec<Value> {
    let row =
        |(length, width, quantity)| json!({"length": length, "width": width, "quantity": quantity});
    parts.into_iter().map(row).collect()
}

fn on_sheets(length: u64, width: u64, parts: Vec<Value>) -> Value {
    json!({"kind": "sheet", "stock": [{"length": length, "width": width, "cost": 1}], "parts": parts})
}

fn auto(lot: &Value, effort: u64) -> LotPlan {
    plan_with(lot, &options(Method::Auto, effort))
}

#[test]
fn the_papers_panel_order_is_proven_at_both_of_its_lengths() {
    for (length, boards) in [(2675, 15), (3020, 13)] {
        let mut lot = lot_of(PANELS, 0);
        lot["stock"][0]["length"] = json!(length);
        let plan = auto(&lot, 500_000);
        assert_eq!(
            (
                plan.patterns.iter().map(|pattern| pattern.count).sum(),
                plan.status
            ),
            (boards, Status::Optimal)
        );
    }
}

/// Each sheet was cut in five with no waste, so ten sheets do.
#[test]
fn sheets_that_were_cut_up_are_put_together_again() {
    let pieces = |sheet: u64| {
        let (rip, cross, other, last) = (
            300 + 23 * sheet,
            410 + 37 * sheet,
            290 + 31 * sheet,
            150 + 7 * sheet,
        );
        let rest = 800 - rip;
        [
            (cross, rip),
            (1200 - cross, rip),
            (other, rest),
            (1200 - other, last),
            (1200 - other, rest - last),
        ]
    };
    let lot = on_sheets(
        1200,
        800,
        rows(
            (0..10)
                .flat_map(pieces)
                .map(|(length, width)| (length, width, 1)),
        ),
    );
    assert!(auto(&lot, 1).cost > 10.0);
    assert_eq!(auto(&lot, 1_000_000).cost, 10.0);
}

/// Nine fit in plain rows, and eleven with some turned.
#[test]
fn any_number_of_equal_doors_is_proven_with_the_same_effort() {
    for doors in [11, 11_000, 990_000_000] {
        let plan = auto(&on_sheets(2500, 1900, rows([(800, 500, doors)])), 20_000);
        assert_eq!(
            (plan.cost, plan.status, plan.patterns.len()),
            ((doors / 11) as f64, Status::Optimal, 1)
        );
    }
}

#[test]
fn repeated_parts_come_close_to_their_bound_in_few_patterns() {
    let mut lot = on_sheets(
        2440,
        1220,
        rows((0..8).map(|row| (420 + 131 * row, 610 - 47 * row, 900 + 70 * row))),
    );
    (lot["kerf"], lot["maxStages"]) = (json!(3.2), json!(2));
    let plan = auto(&lot, 300_000);
    assert!(
        plan.cost <= plan.bound + 1.0 && plan.patterns.len() <= 16,
        "{} {} {}",
        plan.cost,
        plan.bound,
        plan.patterns.len()
    );
}

/// By area, 20 sheets would do.
#[test]
fn large_parts_that_cannot_share_a_sheet_prove_the_plan() {
    let plan = auto(
        &on_sheets(
            1000,
            1000,
            rows((0..70).map(|row| (501 + row, 501 + row / 2, 1))),
        ),
        5_000,
    );
    assert_eq!((plan.cost, plan.status), (70.0, Status::Optimal));
}

/// Around a square hole they would fill the sheet, but no saw can cut that.
#[test]
fn a_pinwheel_is_proven_to_need_two_sheets() {
    let plan = plan(&on_sheets(1000, 1000, rows([(600, 400, 4)])));
    assert_eq!((plan.cost, plan.status), (2.0, Status::Optimal));
}

#[test]
fn a_single_sheet_is_proven_to_be_filled_as_far_as_it_can_be() {
    let parts = rows([
        (700, 450, 1),
        (530, 450, 1),
        (610, 350, 2),
        (820, 530, 2),
        (390, 310, 3),
        (1100, 290, 1),
    ]);
    let mut lot = on_sheets(1230, 800, parts);
    lot["stock"][0]["quantity"] = json!(1);
    let plan = plan(&lot);
    assert_eq!(
        (missing(&lot, &plan), plan.status),
        (brute_force::best(&lot).0 as f64, Status::Optimal)
    );
}

/// Largest first, the two long parts share a sheet and a square is left over for the second.
#[test]
fn the_last_sheet_is_emptied_for_one_large_offcut() {
    let plan = plan(&on_sheets(
        1000,
        1000,
        rows([(1000, 400, 1), (1000, 350, 1), (1000, 300, 2)]),
    ));
    let offcuts: Vec<f64> = plan
        .patterns
        .iter()
        .flat_map(|pattern| &pattern.offcuts)
        .map(|offcut| offcut.length * offcut.width.unwrap())
        .collect();
    assert_eq!(offcuts, [650_000.0]);
}

/// No offcut is of use, so only the trouble at the saw counts.
#[test]
fn like_parts_end_up_together_in_strips() {
    let mut lot = on_sheets(
        1200,
        1000,
        rows([(400, 310, 3), (300, 300, 4), (600, 290, 2)]),
    );
    lot["minOffcut"] = json!(900);
    let plan = plan(&lot);
    assert_eq!((plan.patterns.len(), plan.patterns[0].cuts.len()), (1, 9));
}

#[test]
fn at_equal_cost_there_are_few_patterns() {
    let mut lot = on_sheets(
        1000,
        600,
        rows([(480, 590, 6), (470, 590, 6), (460, 590, 6), (450, 590, 6)]),
    );
    lot["minOffcut"] = json!(900);
    let plan = plan(&lot);
    assert_eq!((plan.cost, plan.patterns.len()), (12.0, 2));
}

#[test]
fn a_stated_share_of_cost_buys_fewer_patterns() {
    let lot = on_sheets(
        2440,
        1220,
        rows((0..8).map(|row| (420 + 131 * row, 610 - 47 * row, 20 + 7 * row))),
    );
    let paying = |percent| {
        let mut options = options(Method::Auto, 400_000);
        options.fewer_patterns = percent;
        plan_with(&lot, &options)
    };
    let (cheapest, simpler) = (paying(None), paying(Some(8.0)));
    assert!(simpler.cost <= cheapest.cost * 1.08);
    assert!(
        simpler.patterns.len() < cheapest.patterns.len(),
        "{} {}",
        simpler.patterns.len(),
        cheapest.patterns.len()
    );
}

#[test]
fn thousands_of_pieces_on_one_sheet_are_planned() {
    let plan = auto(
        &on_sheets(
            2800,
            2070,
            rows([(23, 17, 30_000), (41, 19, 9_000), (900, 600, 3)]),
        ),
        100_000,
    );
    assert_eq!((plan.cost, pieces_cut(&plan)), (4.0, 39_003));
}

/// If there were no end of them, a sheet would hold a hundred million.
#[test]
fn a_few_specks_among_ordinary_parts_take_no_memory() {
    let mut parts = rows((0..12).map(|row| (420 + 71 * row, 610 - 33 * row, 30 + row)));
    parts.push(json!({"length": 0.2, "width": 0.2, "quantity": 3}));
    let mut lot = on_sheets(2440, 1220, parts);
    lot["maxStages"] = json!(2);
    assert_eq!(pieces_cut(&auto(&lot, 300_000)), 429);
}

fn tiny_lot() -> impl Strategy<Value = Value> {
    let price = prop_oneof![1 => Just(0), 4 => 1..30_u64];
    let stock = (40..100_u64, 30..70_u64, option::weighted(0.5, 1..3_u64), price).prop_map(|(length, width, quantity, cost)| {
        json!({"length": length, "width": width, "quantity": quantity, "cost": cost, "owned": cost == 0})
    });
    let part = (8..60_u64, 8..40_u64, 1..4_u64, any::<bool>()).prop_map(|(length, width, quantity, rotate)| {
        json!({"length": length, "width": width, "quantity": quantity, "rotate": rotate})
    });
    let is_tiny = |parts: &Vec<Value>| {
        parts
            .iter()
            .map(|part| part["quantity"].as_u64().unwrap())
            .sum::<u64>()
            <= 8
    };
    let rules = (
        0..3_u64,
        [0..3_u64, 0..2, 0..3, 0..2],
        option::of(1..5_u64),
        select(&["any", "rip", "cross"][..]),
    );
    (vec(stock, 1..4), vec(part, 2..7).prop_filter("too many", is_tiny), rules).prop_map(
        |(stock, parts, (kerf, trims, stages, first_cut))| {
            let trim = json!({"left": trims[0], "right": trims[1], "top": trims[2], "bottom": trims[3]});
            json!({"kind": "sheet", "kerf": kerf, "trim": trim, "maxStages": stages, "firstCut": first_cut,
            "stock": stock, "parts": parts})
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    /// With little effort the plan may be worse, but no claim may be false.
    #[test]
    fn tiny_lots_equal_brute_force(lot in tiny_lot(), seed: u64) {
        let best = brute_force::best(&lot);
        for effort in [60, 3_000, 100_000] {
            let mut options = options(Method::Auto, effort);
            options.seed = seed;
            let plan = plan_with(&lot, &options);
            let found = brute_force::judge(&lot, &plan, best);
            prop_assert!(effort < 100_000 || found == best, "{found:?} for {best:?} on {lot}");
        }
    }
}
