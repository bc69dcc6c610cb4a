use serde_json::json;

use super::piecewise::{self, Bar};
use super::{Fit, best_fit, first_fit};
use crate::model::Job;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

type Oracle = fn(&[u64], &mut [(u64, u64)]) -> Vec<Bar>;

fn random_problem(random: &mut Random) -> Problem {
    let (kinds, rows, most) = (
        1 + random.below(3),
        1 + random.below(12),
        *random.pick(&[2, 10, 80]),
    );
    let stock = |_| json!({"length": 40 + random.below(60), "quantity": random.chance(0.3).then(|| 1 + random.below(30))});
    let stock: Vec<_> = (0..kinds).map(stock).collect();
    let parts: Vec<_> = (0..rows)
        .map(|_| json!({"length": 1 + random.below(60), "quantity": 1 + random.below(most)}))
        .collect();
    let job = json!({"lots": [{"kind": "linear", "kerf": random.below(2), "stock": stock, "parts": parts}]});
    Problem::new(&Job::from_json(job.to_string()).unwrap().lots[0])
}

#[test]
fn pattern_by_pattern_gives_the_same_bars_as_piece_by_piece() {
    let mut random = Random::new(1, 0);
    for _ in 0..1500 {
        let problem = random_problem(&mut random);
        let mut preference = problem.bins_by_rate();
        random.shuffle(&mut preference);
        let length = |item: usize| problem.items[item].length();
        let pieces: Vec<u64> = problem.piece_items().into_iter().map(length).collect();

        for (fit, oracle) in [
            (first_fit as Fit, piecewise::first_fit as Oracle),
            (best_fit, piecewise::best_fit),
        ] {
            let mut stock: Vec<_> = preference
                .iter()
                .map(|&bin| (problem.bins[bin].length(), problem.bins[bin].supply))
                .collect();
            let mut expected: Vec<Bar> = oracle(&pieces, &mut stock)
                .into_iter()
                .map(|(kind, cut)| (preference[kind], cut))
                .collect();
            let mut bars = Vec::new();
            for layout in fit(&problem, Remainder::whole(&problem), &preference) {
                let cut = layout
                    .block
                    .items()
                    .into_iter()
                    .flat_map(|(item, copies)| vec![length(item); copies as usize]);
                bars.extend(vec![
                    (layout.bin, cut.collect::<Vec<_>>());
                    layout.count as usize
                ]);
            }
            expected.sort();
            bars.sort();
            assert_eq!(bars, expected);
        }
    }
}
