//! What holds of every job. `solve` in `support` puts each plan through the checker.

use kerfwise::{Job, LotPlan, Method, Reason, Status};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::support::{HOUSE, job, options, plan_with};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Round sizes make exact fits and equal rows likely. Odd ones leave no common divisor.
fn side(least: u32, most: u32) -> impl Strategy<Value = f64> {
    (
        least / 50..=most / 50,
        select(&[0.0, 0.0, 0.0, 0.5, 7.0, 13.999998][..]),
    )
        .prop_map(|(steps, odd)| f64::from(steps * 50) + odd)
}

pub fn lot(kind: &'static str) -> impl Strategy<Value = Value> {
    let stock = (
        side(500, 2500),
        side(400, 1200),
        option::of(1..4_u32),
        0..900_u32,
        prop::bool::weighted(0.2),
    );
    let part = (side(50, 1400), side(50, 700), 1..7_u32, any::<bool>());
    let rules = (
        select(&[0.0, 3.0, 3.2, 25.0][..]),
        [0..30_u32, 0..3, 0..30, 0..3],
        option::of(1..5_u32),
        select(&["any", "rip", "cross"][..]),
    );
    (vec(stock, 1..4), vec(part, 1..8), rules, any::<bool>(), option::of(0..400_u32)).prop_map(
        move |(stock, parts, (kerf, trims, stages, first_cut), priced, min_offcut)| {
            let on_sheet = |value: Value| if kind == "sheet" { value } else { Value::Null };
            let stock = stock.into_iter().map(|(length, width, quantity, cents, owned)| {
                json!({"length": length, "width": on_sheet(json!(width)), "quantity": quantity,
                    "cost": priced.then_some(f64::from(cents) / 100.0), "owned": owned})
            });
            let parts = parts.into_iter().map(|(length, width, quantity, rotate)| {
                json!({"length": length, "width": on_sheet(json!(width)), "quantity": quantity, "rotate": rotate})
            });
            let trim = match kind {
                "sheet" => json!({"left": trims[0], "right": trims[1], "top": trims[2], "bottom": trims[3]}),
                _ => json!({"start": trims[0], "end": trims[1]}),
            };
            json!({"kind": kind, "kerf": kerf, "trim": trim, "minOffcut": min_offcut,
                "maxStages": on_sheet(json!(stages)), "firstCut": on_sheet(json!(first_cut)),
                "stock": stock.collect::<Vec<_>>(), "parts": parts.collect::<Vec<_>>()})
        },
    )
}

/// The length or area that is left out for want of stock.
pub fn missing(lot: &Value, plan: &LotPlan) -> f64 {
    let size =
        |part: &Value| part["length"].as_f64().unwrap() * part["width"].as_f64().unwrap_or(1.0);
    let short = plan
        .unplaced
        .iter()
        .filter(|row| row.reason == Reason::StockRanOut);
    short
        .map(|row| size(&lot["parts"][row.part]) * row.quantity as f64)
        .sum()
}

/// Every method gives a plan that passes the checker, and none of them beats what another has claimed.
fn assert_methods_agree(lot: &Value, seed: u64) {
    let with = |&method: &Method| {
        let mut options = options(method, 3_000);
        options.seed = seed;
        plan_with(lot, &options)
    };
    let applies = |method: &&Method| {
        **method == Method::Auto || (**method == Method::Mpga) == (lot["kind"] == "sheet")
    };
    let plans: Vec<LotPlan> = Method::ALL.iter().filter(applies).map(with).collect();
    for (plan, rival) in plans
        .iter()
        .flat_map(|plan| plans.iter().map(move |rival| (plan, rival)))
    {
        assert!(
            missing(lot, rival) > 0.0 || plan.bound <= rival.cost,
            "{} has a false bound",
            plan.method
        );
        let cuts_as_much = missing(lot, plan) <= missing(lot, rival) + 1e-6;
        assert!(
            plan.status != Status::Optimal || cuts_as_much,
            "{} is not optimal",
            plan.method
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_method_plans_any_bars(lot in lot("linear"), seed: u64) {
        assert_methods_agree(&lot, seed);
    }

    #[test]
    fn every_method_plans_any_sheets(lot in lot("sheet"), seed: u64) {
        assert_methods_agree(&lot, seed);
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_with_a_cause(place in 0..HOUSE.len(), bytes in vec(any::<u8>(), 0..4)) {
        let mut file = HOUSE.as_bytes().to_vec();
        file.splice(place..=place, bytes);
        if let Err(error) = Job::from_json(file) {
            assert!(error.to_string().contains(' '), "{error}");
        }
    }

    #[test]
    fn any_text_is_a_length_or_is_refused_at_its_field(text in "[0-9 ,./'\"½２m-]{0,9}|\\PC{0,6}") {
        let lot = json!({"kind": "linear", "kerf": text, "stock": [{"length": 10}], "parts": [{"length": 1}]});
        match Job::from_json(json!({"lots": [lot]}).to_string()) {
            Ok(_) => assert_eq!(kerfwise::solve(&job(&lot), &options(Method::Ffd, 1)).unwrap().lots[0].cost, 10.0),
            Err(error) => assert_eq!(error.fields().collect::<Vec<_>>(), ["lots[0].kerf"]),
        }
    }
}
