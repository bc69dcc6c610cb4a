//! `auto` and `enumerate` on bars: the best plan, proven, and tidy.

use kerfwise::{Job, Method, Status};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::brute_force;
use crate::properties::{missing, seeded};
use crate::support::{HOUSE, options, plan, plan_with, solve};

#[test]
fn every_lot_of_the_house_is_proven_at_the_papers_optimum() {
    for method in [Method::Auto, Method::Enumerate] {
        let plan = solve(&Job::from_json(HOUSE).unwrap(), &options(method, 1_000_000));
        let costs: Vec<f64> = plan.lots.iter().map(|lot| lot.cost).collect();
        assert_eq!(
            costs,
            [83120.0, 44200.0, 16000.0, 4900.0, 37000.0, 30720.0, 66000.0],
            "{method:?}"
        );
        assert!(
            plan.lots
                .iter()
                .all(|lot| lot.status == Status::Optimal && lot.bound == lot.cost),
            "{method:?}"
        );
    }
}

fn rows(parts: impl IntoIterator<Item = (u64, u64)>) -> Vec<Value> {
    parts
        .into_iter()
        .map(|(length, quantity)| json!({"length": length, "quantity": quantity}))
        .collect()
}

/// Each bar was cut in three with no waste, so 40 bars do. Greedy methods cannot find that again.
#[test]
fn triplets_are_put_together_again() {
    let triplet = |bar: u64| (380 + bar * 37 % 110, 251 + bar * 13 % 4 * 3 + bar % 3);
    let parts = (0..40)
        .map(triplet)
        .flat_map(|(long, short)| [long, short, 1000 - long - short])
        .map(|length| (length, 1));
    let lot =
        json!({"kind": "linear", "stock": [{"length": 1000, "cost": 1}], "parts": rows(parts)});
    assert!(plan_with(&lot, &options(Method::Ffd, 1)).cost > 42.0);
    assert_eq!(plan_with(&lot, &options(Method::Auto, 500_000)).cost, 40.0);
}

/// Too many lengths for the LP, in steps too fine for a table.
#[test]
fn thousands_of_lengths_are_planned_far_better_than_greedily() {
    let parts: Vec<Value> = (0..1500)
        .map(|row| json!({"length": 1200.0 + f64::from(row) * 1.199_999, "quantity": 1 + row % 3}))
        .collect();
    let lot = json!({"kind": "linear", "kerf": 3, "stock": [{"length": 6000}], "parts": parts});
    assert!(plan_with(&lot, &options(Method::Bfd, 1)).material_yield < 0.94);
    assert!(plan_with(&lot, &options(Method::Auto, 300_000)).material_yield > 0.975);
}

#[test]
fn hundreds_of_remnants_are_used_before_anything_is_bought() {
    let remnants =
        (0..400).map(|row| json!({"length": 900 + row * 7 % 1000, "quantity": 1, "owned": true}));
    let stock: Vec<Value> = remnants
        .chain([json!({"length": 6000, "cost": 20})])
        .collect();
    let lot = json!({"kind": "linear", "kerf": 3, "stock": stock, "parts": rows((0..12).map(|row| (430 + 61 * row, 58)))});
    let [greedy, auto] =
        [Method::Bfd, Method::Auto].map(|method| plan_with(&lot, &options(method, 300_000)).cost);
    assert!(auto < greedy, "{auto} {greedy}");
}

/// Best fit puts 500 and 400 on one bar, which leaves waste on both.
#[test]
fn at_equal_cost_the_waste_is_gathered_in_one_offcut() {
    let plan = plan(
        &json!({"kind": "linear", "minOffcut": 50, "stock": [{"length": 1000}],
        "parts": rows([(500, 1), (400, 1), (300, 2), (200, 1)])}),
    );
    let offcuts: Vec<f64> = plan
        .patterns
        .iter()
        .flat_map(|pattern| &pattern.offcuts)
        .map(|offcut| offcut.length)
        .collect();
    assert_eq!(offcuts, [300.0]);
}

/// All waste is scrap, so nothing speaks against cutting every bar alike.
#[test]
fn at_equal_cost_there_are_few_patterns() {
    let plan = plan(
        &json!({"kind": "linear", "minOffcut": 900, "stock": [{"length": 1000}], "parts": rows([(480, 10), (470, 10)])}),
    );
    assert_eq!((plan.cost, plan.patterns.len()), (10_000.0, 1));
}

#[test]
fn a_stated_share_of_cost_buys_fewer_patterns() {
    let lot = json!({"kind": "linear", "kerf": 4, "stock": [{"length": 6000, "cost": 30}, {"length": 5000, "cost": 26}],
        "parts": rows((0..20).map(|row| (410 + row * 113, 12 + row * 7 % 30)))});
    let paying = |percent| {
        let mut options = options(Method::Auto, 400_000);
        options.fewer_patterns = percent;
        plan_with(&lot, &options)
    };
    let (cheapest, simpler) = (paying(None), paying(Some(3.0)));
    assert_eq!(
        (cheapest.status, simpler.status),
        (Status::Optimal, Status::Feasible)
    );
    assert!(simpler.cost <= cheapest.cost * 1.03);
    assert!(
        3 * simpler.patterns.len() <= 2 * cheapest.patterns.len(),
        "{} {}",
        simpler.patterns.len(),
        cheapest.patterns.len()
    );
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// A price of 0 stands for owned stock. With little effort the plan may be worse, but no claim may be false.
    #[test]
    fn small_lots_equal_brute_force(
        stock in vec((40..100_u64, option::weighted(0.7, 1..4_u64), prop_oneof![1 => Just(0), 4 => 1..30_u64]), 1..4),
        parts in vec((8..70_u64, 1..4_u64), 1..7).prop_filter("too many", |parts| parts.iter().map(|part| part.1).sum::<u64>() <= 10),
        kerf in 0..4_u64,
        seed: u64,
    ) {
        let stock: Vec<Value> = stock.iter()
            .map(|&(length, quantity, cost)| json!({"length": length, "quantity": quantity, "cost": cost, "owned": cost == 0}))
            .collect();
        let lot = json!({"kind": "linear", "kerf": kerf, "stock": stock, "parts": rows(parts)});
        let best = brute_force::best(&lot);

        for (method, effort) in [(Method::Auto, 200_000), (Method::Enumerate, 200_000), (Method::Auto, 60), (Method::Auto, 200)] {
            let mut options = options(method, effort);
            options.seed = seed;
            let plan = plan_with(&lot, &options);
            let found = brute_force::judge(&lot, &plan, best);
            prop_assert!(effort < 1000 || (found, plan.status) == (best, Status::Optimal), "{method:?}: {found:?} for {best:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// Too large for brute force, and so a test of the LP's proofs against enumeration's.
    #[test]
    fn the_two_kinds_of_proof_agree(
        stock in vec((300..700_u64, option::weighted(0.3, 2..9_u64), 20..60_u64), 2..5),
        parts in vec((90..400_u64, 1..5_u64), 5..10),
    ) {
        let stock: Vec<Value> = stock.iter().map(|&(length, quantity, cost)| json!({"length": length, "quantity": quantity, "cost": cost})).collect();
        let lot = json!({"kind": "linear", "kerf": 3, "stock": stock, "parts": rows(parts)});
        let [auto, exact] = [Method::Auto, Method::Enumerate].map(|method| plan_with(&lot, &options(method, 100_000)));
        prop_assert_eq!(auto.status, Status::Optimal);
        prop_assert!((missing(&lot, &auto), auto.cost) <= (missing(&lot, &exact), exact.cost));
        prop_assert!(missing(&lot, &auto) > 0.0 || exact.bound <= auto.cost);
    }
}
