//! Each paper's method gives the paper's result on the paper's input.

use kerfwise::{Crossover, Job, LongestPiece, Method, Options};
use serde_json::json;

use crate::support::{HOUSE, lot_of, options, plan_with, solve};

/// More than any of these methods needs to end by itself.
const AMPLE: u64 = 100_000_000;

fn house(options: &Options) -> Vec<(f64, String)> {
    let plan = solve(&Job::from_json(HOUSE).unwrap(), options);
    plan.lots
        .iter()
        .map(|lot| (lot.cost, format!("{:.2}", lot.material_yield * 100.0)))
        .collect()
}

fn table(rows: [(u32, &str); 7]) -> Vec<(f64, String)> {
    rows.map(|(stock, percent)| (stock.into(), percent.to_owned()))
        .into()
}

#[test]
fn rffd_gives_toyoda_and_takeyasus_house_2() {
    let expected = [
        (84120, "95.76"),
        (44300, "97.36"),
        (16000, "92.82"),
        (4900, "92.02"),
        (38200, "95.57"),
        (32080, "92.37"),
        (66000, "92.76"),
    ];
    assert_eq!(house(&options(Method::Rffd, AMPLE)), table(expected));
}

#[test]
fn recursive_rffd_gives_toyoda_and_takeyasus_house_2() {
    let expected = [
        (83120, "96.91"),
        (44200, "97.58"),
        (16000, "92.82"),
        (4900, "92.02"),
        (37800, "96.58"),
        (31080, "95.34"),
        (66000, "92.76"),
    ];
    assert_eq!(
        house(&options(Method::RecursiveRffd, AMPLE)),
        table(expected)
    );
}

/// The paper finds the baseline best of its variants, and the final adjustment worth more to RFFD than to R-RFFD.
#[test]
fn the_variants_of_table_4_rank_as_in_the_paper() {
    let total = |method, final_adjustment, longest_piece| {
        let mut options = options(method, AMPLE);
        options.rffd.final_adjustment = final_adjustment;
        options.rffd.longest_piece = longest_piece;
        house(&options).iter().map(|(stock, _)| stock).sum::<f64>()
    };
    let loss = |method, final_adjustment, longest_piece| {
        total(method, final_adjustment, longest_piece) - total(method, true, LongestPiece::Baseline)
    };
    let [plain, recursive] = [Method::Rffd, Method::RecursiveRffd]
        .map(|method| loss(method, false, LongestPiece::Baseline));
    assert!(plain > recursive && recursive > 0.0);
    assert!(loss(Method::RecursiveRffd, true, LongestPiece::Strict) >= 0.0);
    assert!(loss(Method::RecursiveRffd, true, LongestPiece::Free) > 0.0);
}

#[test]
fn extended_elitism_reaches_the_papers_yields_on_lot_1() {
    let lot = lot_of(HOUSE, 0);
    let best_and_mean = |crossover| {
        let yields = (0..50).map(|seed| {
            let mut options = options(Method::Ga, AMPLE);
            options.seed = seed;
            options.ga.crossover = crossover;
            plan_with(&lot, &options).material_yield * 100.0
        });
        yields.fold((0.0_f64, 0.0), |(best, mean), percent| {
            (best.max(percent), mean + percent / 50.0)
        })
    };
    let ((best, mean), (_, uniform_mean)) = std::thread::scope(|scope| {
        let uniform = scope.spawn(|| best_and_mean(Crossover::Uniform));
        (
            best_and_mean(Crossover::Controlled),
            uniform.join().unwrap(),
        )
    });
    assert_eq!(format!("{best:.2}"), "96.91");
    assert!(mean >= 96.6, "{mean}");
    assert!(uniform_mean <= mean - 2.0, "{uniform_mean}");
}

/// The example in section 4A of Yu and others.
#[test]
fn mpga_fills_both_sheets_of_its_papers_example() {
    let parts = [
        (100, 50, 2),
        (65, 50, 2),
        (70, 50, 1),
        (50, 50, 4),
        (50, 100, 4),
        (75, 40, 5),
        (25, 50, 4),
    ];
    let lot = json!({"kind": "sheet",
        "stock": [{"length": 200, "width": 150, "quantity": 1}, {"length": 200, "width": 200, "quantity": 1}],
        "parts": parts.map(|(length, width, quantity)| json!({"length": length, "width": width, "quantity": quantity, "rotate": false}))});
    let mut runs = (0..10).map(|seed| {
        let mut options = options(Method::Mpga, AMPLE);
        options.seed = seed;
        plan_with(&lot, &options)
    });
    assert!(runs.any(|plan| plan.unplaced.is_empty() && plan.material_yield == 1.0));
}
