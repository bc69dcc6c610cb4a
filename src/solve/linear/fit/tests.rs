use serde_json::json;

use super::patternwise::{self, Fit};
use super::piecewise::{self, Bar, Stock};
use crate::model::Job;
use crate::solve::base::Random;
use crate::solve::problem::{BinId, Problem};
use crate::solve::solution::Residual;

type Oracle = fn(&[u64], &mut [Stock]) -> Vec<Bar>;

fn random_problem(random: &mut Random) -> Problem {
    let kinds = 1 + random.below(3);
    let rows = 1 + random.below(12);
    let max_quantity = *random.pick(&[2, 10, 80]);
    let stock_row = |_| {
        json!({"length": 40 + random.below(60),
            "quantity": random.chance(0.3).then(|| 1 + random.below(30))})
    };
    let stock: Vec<_> = (0..kinds).map(stock_row).collect();
    let part_row =
        |_| json!({"length": 1 + random.below(60), "quantity": 1 + random.below(max_quantity)});
    let parts: Vec<_> = (0..rows).map(part_row).collect();
    let lot = json!({"kind": "linear", "kerf": random.below(2), "stock": stock, "parts": parts});
    let job = Job::from_json(json!({"lots": [lot]}).to_string()).unwrap();
    Problem::new(&job.lots[0])
}

fn bars_by_pattern(problem: &Problem, fit: Fit, preference: &[BinId]) -> Vec<Bar> {
    let mut bars = Vec::new();
    for layout in fit(problem, Residual::whole(problem), preference) {
        let kind = preference
            .iter()
            .position(|&bin| bin == layout.bin)
            .unwrap();
        let mut pieces = Vec::new();
        for each in layout.block.items() {
            pieces.extend(vec![
                problem.items[each.item].length();
                each.copies as usize
            ]);
        }
        bars.extend(vec![Bar { kind, pieces }; layout.count as usize]);
    }
    bars.sort();
    bars
}

fn bars_by_piece(problem: &Problem, oracle: Oracle, preference: &[BinId]) -> Vec<Bar> {
    let pieces: Vec<u64> = problem
        .piece_items()
        .iter()
        .map(|&item| problem.items[item].length())
        .collect();
    let mut stock: Vec<Stock> = preference
        .iter()
        .map(|&bin| Stock {
            length: problem.bins[bin].length(),
            supply: problem.bins[bin].supply,
        })
        .collect();
    let mut bars = oracle(&pieces, &mut stock);
    bars.sort();
    bars
}

#[test]
fn pattern_by_pattern_gives_the_same_bars_as_piece_by_piece() {
    let mut random = Random::new(1, 0);
    for _ in 0..1500 {
        let problem = random_problem(&mut random);
        let mut preference = problem.bins_by_unit_cost();
        random.shuffle(&mut preference);
        assert_eq!(
            bars_by_pattern(&problem, patternwise::first_fit, &preference),
            bars_by_piece(&problem, piecewise::first_fit, &preference),
        );
        assert_eq!(
            bars_by_pattern(&problem, patternwise::best_fit, &preference),
            bars_by_piece(&problem, piecewise::best_fit, &preference),
        );
    }
}
