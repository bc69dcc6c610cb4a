//! Which stock length to order.

use kerfwise::{Advice, AdviseMethod, AdviseOptions, Job, LotAdvice, Method, Status};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use crate::properties::{self, seeded};
use crate::support::{HOUSE, PANELS, job, job_in, lot_of, options, plan_with};

const METHODS: [AdviseMethod; 3] = [
    AdviseMethod::Auto,
    AdviseMethod::Strips,
    AdviseMethod::Search,
];

fn range(min: f64, max: f64, effort: u64) -> AdviseOptions {
    let mut options = AdviseOptions::new(min, max);
    options.effort = Some(effort);
    options
}

/// Also holds each lot's plan against the checker at the advised lengths, and its figures against that plan.
fn advise_job(job: &Job, options: &AdviseOptions) -> Advice {
    let advice = kerfwise::advise(job, options).unwrap();
    let (restocked, plan) = advice.apply(job);
    kerfwise::check(&restocked, &plan).unwrap();
    for lot in &advice.lots {
        assert!(lot.plan.unplaced.is_empty() && lot.plan.cost == lot.material);
        assert!(
            lot.lengths.len() <= options.sizes as usize
                && lot.lengths.is_sorted_by(|one, next| one > next)
        );
        assert!(
            lot.tried
                .iter()
                .any(|trial| trial.lengths == lot.lengths && trial.material == lot.material)
        );
        assert!(lot.tried.iter().all(|trial| trial.material >= lot.material));
        let mut lengths = lot.tried.iter().flat_map(|trial| &trial.lengths);
        assert!(lengths.all(|length| (options.min..=options.max).contains(length)));
    }
    advice
}

fn advise(lot: &Value, options: &AdviseOptions) -> LotAdvice {
    advise_job(&job(lot), options).lots.remove(0)
}

fn panels(method: AdviseMethod) -> LotAdvice {
    let mut options = range(2440.0, 3660.0, 2_000_000);
    options.method = method;
    advise(&lot_of(PANELS, 0), &options)
}

fn refusal(lot: &Value, options: &AdviseOptions) -> String {
    kerfwise::advise(&job(lot), options)
        .unwrap_err()
        .to_string()
}

#[test]
fn strips_finds_the_papers_13_boards_of_3170_and_one_better() {
    let advice = panels(AdviseMethod::Strips);
    assert!(
        advice
            .tried
            .iter()
            .any(|trial| (trial.count, &trial.lengths[..]) == (13, &[3170.0]))
    );
    assert_eq!(
        (advice.material, &advice.plan.method[..]),
        (50_068_800.0, "strips")
    );
}

#[test]
fn search_needs_no_more_than_the_papers() {
    assert!(panels(AdviseMethod::Search).material <= 48_952_500.0);
}

#[test]
fn auto_proves_13_boards_of_3020() {
    let advice = panels(AdviseMethod::Auto);
    assert_eq!(
        (advice.lengths, advice.material, advice.status),
        (vec![3020.0], 47_897_200.0, Status::Optimal)
    );
}

#[test]
fn lengths_are_multiples_of_the_step() {
    for method in METHODS {
        let mut options = range(2440.0, 3660.0, 1_000_000);
        (options.step, options.method) = (Some(100.0), method);
        let advice = advise(&lot_of(PANELS, 0), &options);
        assert!(
            advice
                .tried
                .iter()
                .all(|trial| trial.lengths[0] % 100.0 == 0.0),
            "{method:?}"
        );
    }
}

#[test]
fn with_no_step_inches_go_by_sixteenths() {
    let lot = json!({"kind": "linear", "kerf": "1/8", "stock": [{"length": 96}], "parts": [{"length": 33.3, "quantity": 6}]});
    let advice = advise_job(&job_in("in", &lot), &range(90.0, 120.0, 50_000));
    assert_eq!(advice.lots[0].lengths, [100.1875]);
}

#[test]
fn a_second_size_may_be_shorter_than_the_longest_part() {
    let lot = json!({"kind": "linear", "kerf": 4, "stock": [{"length": 6000}],
        "parts": [{"length": 4100, "quantity": 5}, {"length": 2300, "quantity": 3}]});
    let mut options = range(2000.0, 4500.0, 50_000);
    options.sizes = 2;
    let advice = advise(&lot, &options);
    assert_eq!(
        (advice.lengths, advice.material, advice.status),
        (vec![4100.0, 2300.0], 27_400.0, Status::Optimal)
    );
}

#[test]
fn a_large_order_is_searched_by_its_large_parts_and_cut_whole() {
    let part = |row: u32| json!({"length": 300 + row * 83, "quantity": 5 + row % 7});
    let lot = json!({"kind": "linear", "kerf": 3, "stock": [{"length": 6000}], "parts": (0..30).map(part).collect::<Vec<_>>()});
    let mut options = range(4000.0, 7000.0, 3_000_000);
    options.method = AdviseMethod::Search;
    let advice = advise(&lot, &options);
    assert!(
        advice.plan.material_yield > 0.99 && advice.tried.len() < 30,
        "{} {}",
        advice.plan.material_yield,
        advice.tried.len()
    );
}

#[test]
fn every_lot_is_advised_and_the_advice_repeats_on_any_number_of_threads() {
    let on = |threads: usize| {
        let mut options = range(3000.0, 8000.0, 20_000);
        (options.threads, options.sizes) = (threads.try_into().ok(), 2);
        advise_job(&Job::from_json(HOUSE).unwrap(), &options)
    };
    assert_eq!((on(1).lots.len(), on(1)), (7, on(3)));
}

#[test]
fn a_range_that_will_not_do_is_refused_with_the_shortest_length_that_would() {
    // Panel 8 is 1300 by 700. Only its short side fits across the board, and the trim takes 5.
    let lot = lot_of(PANELS, 0);
    assert_eq!(
        refusal(&lot, &range(900.0, 1200.0, 1)),
        "max: This is too short for the longest part (Panel 8 · 1300 × 700). The shortest length that would do is 1305 mm."
    );
    assert_eq!(
        refusal(&lot, &range(3660.0, 2440.0, 1)),
        "max: The range from 3660 mm to 2440 mm is reversed. The shortest length that holds every part is 1305 mm."
    );
    let in_steps = |min, max| {
        let mut options = range(min, max, 1);
        options.step = Some(100.0);
        refusal(&lot, &options)
    };
    assert!(
        in_steps(900.0, 1350.0).starts_with("step: ")
            && in_steps(900.0, 1350.0).ends_with("would do is 1400 mm.")
    );
    assert!(
        in_steps(2410.0, 2490.0).starts_with("step: ")
            && in_steps(2410.0, 2490.0).ends_with("2500 mm.")
    );
    assert_eq!(advise(&lot, &range(900.0, 1305.0, 1)).lengths, [1305.0]);
}

#[test]
fn other_bad_questions_name_their_field() {
    let field = |lot: &Value, options: &AdviseOptions| {
        refusal(lot, options).split(": ").next().unwrap().to_owned()
    };
    let (mut lot, mut options) = (lot_of(PANELS, 0), range(2440.0, 3660.0, 1));
    for number in [0.0, -1.0, f64::NAN, f64::INFINITY, 2e6] {
        assert_eq!(
            [
                field(&lot, &range(number, 3000.0, 1)),
                field(&lot, &range(2000.0, number, 1))
            ],
            ["min", "max"]
        );
    }
    options.sizes = 4;
    assert_eq!(field(&lot, &options), "sizes");
    (options.sizes, options.method, lot["parts"][0]["quantity"]) =
        (1, AdviseMethod::Strips, json!(20_000));
    assert_eq!(field(&lot, &options), "lots[0].parts");
    lot["parts"][6]["width"] = json!(1216);
    assert_eq!(field(&lot, &options), "lots[0].parts[6].width");
    let pins = json!({"kind": "linear", "stock": [{"length": 100}], "parts": [{"length": 1, "quantity": 50_000}]});
    assert_eq!(field(&pins, &range(100.0, 30_000.0, 1)), "max");
}

#[test]
fn with_few_lengths_to_choose_from_the_best_mix_is_proven() {
    let lot = json!({"kind": "linear", "kerf": 4, "stock": [{"length": 6000}],
        "parts": [{"length": 4050, "quantity": 5}, {"length": 2250, "quantity": 3}]});
    let mut options = range(2000.0, 4500.0, 200_000);
    (options.sizes, options.step) = (2, Some(300.0));
    let advice = advise(&lot, &options);
    assert_eq!(
        (advice.lengths, advice.status),
        (vec![4200.0, 2400.0], Status::Optimal)
    );
}

/// Each is over before its solver pauses, or has more lengths than could ever be walked through.
#[test]
fn the_effort_bounds_searches_whose_probes_are_trivial() {
    let tiles = json!({"kind": "sheet", "kerf": 3, "stock": [{"length": 2440, "width": 1220}],
        "parts": [{"length": 20, "width": 20, "quantity": 600}]});
    let mut options = range(2000.0, 3000.0, 100_000);
    options.sizes = 2;
    assert_eq!(advise(&tiles, &options).lengths, [2000.0]);

    let rods = json!({"kind": "linear", "kerf": 1, "stock": [{"length": 6000}],
        "parts": [{"length": 1000, "quantity": 1_000_000_000}]});
    (options.min, options.max, options.step, options.sizes) = (1500.0, 6000.0, Some(1e-6), 1);
    assert_eq!(advise(&rods, &options).lengths, [2001.0]);
}

fn small_bars() -> impl Strategy<Value = Value> {
    (vec((8..70_u64, 1..5_u64), 1..6), 0..4_u64, 0..3_u64).prop_map(|(parts, kerf, trim)| {
        let parts: Vec<Value> =
            parts.iter().map(|(length, quantity)| json!({"length": length, "quantity": quantity})).collect();
        json!({"kind": "linear", "kerf": kerf, "trim": {"end": trim}, "stock": [{"length": 100}], "parts": parts})
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn on_small_bars_auto_equals_solving_every_length(lot in small_bars(), min in 40..90_u32, max in 90..160_u32) {
        let material = |length: u32| {
            let mut lot = lot.clone();
            lot["stock"][0]["length"] = json!(length);
            let plan = plan_with(&lot, &options(Method::Enumerate, 1_000_000));
            assert_eq!(plan.status, Status::Optimal);
            plan.unplaced.is_empty().then_some(plan.cost)
        };
        let least = (min..=max).filter_map(material).fold(f64::MAX, f64::min);
        let advice = advise(&lot, &range(min.into(), max.into(), 1_000_000));
        prop_assert_eq!((advice.material, advice.status), (least, Status::Optimal));
    }

    /// The efforts are so small that searches are cut short.
    #[test]
    fn every_method_advises_any_lot_and_more_sizes_are_never_worse(
        lot in select(&["linear", "sheet"][..]).prop_flat_map(properties::lot),
        method in select(&METHODS[..]),
        effort in select(&[0, 3_000, 20_000][..]),
    ) {
        let mut options = range(1000.0, 2500.0, effort);
        options.method = method;
        if let Err(refusal) = kerfwise::advise(&job(&lot), &options) {
            prop_assert!(["No length would hold", "needs cross cuts"].iter().any(|cause| refusal.to_string().contains(cause)));
        } else {
            let [one, two, three] = [1, 2, 3].map(|sizes| {
                options.sizes = sizes;
                advise(&lot, &options).material
            });
            prop_assert!(two <= one && three <= one, "{one} {two} {three}");
        }
    }
}
