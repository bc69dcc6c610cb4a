//! Advice that counts the job's own stock: what is owned is not bought, and the present length may be the best.

use kerfwise::{AdviseMethod, AdviseOptions, Comparison, LotAdvice, Method, Status};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use crate::properties::{self, seeded};
use crate::support::{job, options, plan_with, run, scratch};

const METHODS: [AdviseMethod; 3] = [
    AdviseMethod::Auto,
    AdviseMethod::Strips,
    AdviseMethod::Search,
];

fn range(min: f64, max: f64, effort: u64) -> AdviseOptions {
    let mut options = AdviseOptions::new(min, max);
    options.effort = Some(effort);
    options.use_stock = true;
    options
}

/// Also holds the plan that is advised against the checker.
fn advise(lot: &Value, options: &AdviseOptions) -> (LotAdvice, Comparison) {
    let job = job(lot);
    let mut advice = kerfwise::advise(&job, options).unwrap();
    let (restocked, plan) = advice.apply(&job);
    kerfwise::check(&restocked, &plan).unwrap();
    let mut advice = advice.lots.remove(0);
    assert!(plan.lots[0].unplaced.is_empty() && advice.plan.unplaced.is_empty());
    assert_eq!(advice.plan.cost, advice.material);
    let comparison = advice.comparison.take().unwrap();
    (advice, comparison)
}

/// The long parts are cut from owned bars, and one bought bar gives the short ones with no waste.
/// To buy for everything, the best length is 3500, of which one bar costs more than the present one.
fn rails() -> Value {
    json!({"kind": "linear",
        "stock": [{"length": 4000, "quantity": 2, "owned": true}, {"length": 3000, "cost": 30}],
        "parts": [{"length": 3500, "quantity": 2}, {"length": 1000, "quantity": 3}]})
}

#[test]
fn the_present_length_is_kept_where_no_other_saves_anything() {
    let (advice, comparison) = advise(&rails(), &range(2400.0, 3600.0, 200_000));
    assert!(comparison.keep);
    assert_eq!(advice.lengths, [3000.0]);
    assert_eq!(advice.status, Status::Optimal);
    assert_eq!(
        [comparison.total, comparison.present_total],
        [Some(30.0); 2]
    );
}

#[test]
fn the_advised_length_need_not_hold_what_owned_stock_cuts() {
    let mut lot = rails();
    lot["parts"][1]["length"] = json!(900);
    let (advice, comparison) = advise(&lot, &range(2400.0, 3600.0, 200_000));
    assert_eq!((advice.lengths, comparison.keep), (vec![2700.0], false));
    assert_eq!(
        (comparison.prices, comparison.total),
        (vec![27.0], Some(27.0))
    );
}

#[test]
fn cutting_charges_count_against_a_saving_in_material() {
    // Two present bars are the parts as they are. The advised one would have to be sawn.
    let mut lot = json!({"kind": "linear", "parts": [{"length": 1000, "quantity": 2}],
        "stock": [{"length": 5000, "cost": 45}, {"length": 1000, "cost": 10}]});
    let options = range(2000.0, 3000.0, 100_000);
    assert!(!advise(&lot, &options).1.keep);
    lot["prices"] = json!({"cut": 3});
    let (_, comparison) = advise(&lot, &options);
    assert_eq!((comparison.total, comparison.keep), (Some(21.0), true));
}

#[test]
fn nothing_is_bought_where_the_owned_stock_is_enough() {
    let mut lot = rails();
    lot["stock"][0]["quantity"] = json!(3);
    for method in METHODS {
        let mut options = range(2400.0, 3600.0, 200_000);
        options.method = method;
        let (advice, comparison) = advise(&lot, &options);
        assert_eq!((advice.material, comparison.keep), (0.0, true));
    }
}

#[test]
fn stock_that_runs_out_is_never_kept() {
    let mut lot = rails();
    lot["stock"][0]["quantity"] = json!(1);
    let (advice, comparison) = advise(&lot, &range(2400.0, 3600.0, 200_000));
    assert_eq!((advice.lengths, comparison.keep), (vec![3500.0], false));
}

fn command(lot: &Value, words: &[&str]) -> String {
    let file = scratch("job.json", json!({"lots": [lot]}).to_string());
    let range = [
        "advise",
        &file,
        "--min=2400",
        "--max=3600",
        "--effort=200000",
    ];
    let (status, output, errors) = run(&[&range, words].concat());
    assert_eq!(status, 0, "{errors}");
    output
}

#[test]
fn the_command_counts_the_stock_for_people_and_for_programs_that_ask() {
    let text = command(&rails(), &[]);
    assert!(text.contains("Keep your present length"), "{text}");
    assert!(text.contains("1 × 3000 mm = 30.00"), "{text}");
    assert!(command(&rails(), &["--ignore-stock"]).contains("Order 3500 mm"));

    let advice = |words: &[&str]| -> Value {
        serde_json::from_str::<Value>(&command(&rails(), words)).unwrap()["lots"][0].take()
    };
    assert_eq!(
        advice(&["--format=json", "--use-stock"])["comparison"]["keep"],
        true
    );
    let released = advice(&["--format=json"]);
    assert_eq!(released["material"], 10_500);
    assert_eq!(released.get("comparison"), None);
}

#[test]
fn sheets_are_as_wide_as_the_bought_stock_and_not_as_an_offcut_above_it() {
    let lot = json!({"kind": "sheet", "parts": [{"length": 2500, "width": 1000, "quantity": 4}],
        "stock": [{"length": 900, "width": 300, "quantity": 1, "owned": true}, {"length": 2800, "width": 2070}]});
    for choice in ["--use-stock", "--ignore-stock"] {
        assert!(command(&lot, &[choice]).contains("2 × 2500 × 2070 mm"));
    }
}

fn small_bars() -> impl Strategy<Value = Value> {
    let rows = |lengths, most| vec((lengths, 1..4_u64), 1..most);
    (rows(8..90_u64, 5), rows(20..130_u64, 3), 0..3_u64).prop_map(|(parts, owned, kerf)| {
        let part = |&(length, quantity): &(u64, u64)| json!({"length": length, "quantity": quantity});
        let mut stock = vec![json!({"length": 100})];
        for (length, quantity) in owned {
            stock.push(json!({"length": length, "quantity": quantity, "owned": true}));
        }
        json!({"kind": "linear", "kerf": kerf, "stock": stock, "parts": parts.iter().map(part).collect::<Vec<_>>()})
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn on_small_bars_auto_buys_as_little_as_solving_every_length(lot in small_bars(), min in 40..90_u32, max in 90..120_u32) {
        let bought = |length: u32| {
            let mut lot = lot.clone();
            lot["stock"][0]["length"] = json!(length);
            let plan = plan_with(&lot, &options(Method::Enumerate, 1_000_000));
            plan.unplaced.is_empty().then_some(plan.cost)
        };
        let least = (min..=max).filter_map(bought).fold(f64::MAX, f64::min);
        let (advice, comparison) = advise(&lot, &range(min.into(), max.into(), 1_000_000));
        prop_assert_eq!((advice.material, advice.status), (least, Status::Optimal));
        prop_assert_eq!(comparison.keep, bought(100).unwrap() <= least);
    }

    /// The efforts are so small that searches are cut short.
    #[test]
    fn every_method_advises_any_lot_alike_on_any_number_of_threads(
        lot in select(&["linear", "sheet"][..]).prop_flat_map(properties::lot),
        method in select(&METHODS[..]),
        effort in select(&[0, 3_000, 40_000][..]),
        sizes in 1..=3_u32,
    ) {
        let mut options = range(1000.0, 2500.0, effort);
        options.method = method;
        options.sizes = sizes;
        options.threads = 1.try_into().ok();
        if let Err(refusal) = kerfwise::advise(&job(&lot), &options) {
            let causes = ["No length would hold", "needs cross cuts"];
            prop_assert!(causes.iter().any(|cause| refusal.to_string().contains(cause)));
        } else {
            let alone = advise(&lot, &options);
            options.threads = 2.try_into().ok();
            prop_assert_eq!(alone, advise(&lot, &options));
        }
    }
}
