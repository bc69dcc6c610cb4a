use serde_json::json;

use super::{Joining, Knapsack, LocalSearch, staged};
use crate::model::Job;
use crate::solve::base::{MILLISECOND, Meter, Random};
use crate::solve::problem::{BinId, Problem};
use crate::solve::solution::{Block, Residual, can_saw};

const SHEET: BinId = BinId(0);

fn random_problem(max_copies: usize, random: &mut Random) -> Problem {
    let mut part = || {
        json!({"length": 9 + random.below(22), "width": 8 + random.below(16),
            "quantity": max_copies - random.below(max_copies.min(3)), "rotate": random.chance(0.5)})
    };
    let parts = [part(), part(), part(), part()];
    let lot = json!({"kind": "sheet", "stock": [{"length": 50, "width": 37}], "parts": parts,
        "maxStages": random.pick(&[Some(1), Some(2), Some(3), None]),
        "firstCut": random.pick(&["any", "rip", "cross"])});
    let job = Job::from_json(json!({"lots": [lot]}).to_string()).unwrap();
    Problem::new(&job.lots[0])
}

/// With ample demand the two exact methods must agree. With little, one is a bound for the other.
#[test]
fn the_three_knapsacks_agree() {
    let meter = Meter::default();
    let mut random = Random::new(1, 0);
    let mut local_optima = 0;
    for max_copies in [3, 99].repeat(150) {
        let problem = random_problem(max_copies, &mut random);
        let whole = Residual::whole(&problem);
        let values = problem
            .items
            .map(|item| item.span.area() as u64 * (10 + random.below(6) as u64));
        let knapsack = Knapsack::new(&problem, SHEET, whole.wanted(), &values);
        let is_within_demand = |block: &Block| whole.max_repeats(SHEET, &block.items()) > 0;
        let value_of = |block: &Block| {
            assert!(can_saw(&problem, SHEET, block));
            block.value(&values)
        };

        let mut joining = Joining::new(&knapsack, 0).unwrap();
        let mut upper_bounds = vec![knapsack.upper_bound()];
        while joining.step() {
            upper_bounds.push(joining.upper_bound());
        }
        let best = joining.take_best().unwrap();
        let optimum = value_of(&best);
        assert!(is_within_demand(&best));
        assert!(upper_bounds.iter().all(|&bound| bound >= optimum));
        assert_eq!(joining.upper_bound(), optimum);

        let unlimited = staged::solve(&meter, &knapsack, u64::MAX).unwrap();
        let unlimited_block = unlimited.block.unwrap();
        assert_eq!(unlimited.value, value_of(&unlimited_block));
        assert!(unlimited.value >= optimum);
        assert!(unlimited.value == optimum || !is_within_demand(&unlimited_block));

        let start = Some(&unlimited_block);
        let mut local_search = LocalSearch::new(&problem, 0.5);
        let good = local_search
            .run(&meter, &knapsack, start, MILLISECOND, &mut random)
            .unwrap();
        assert!(is_within_demand(&good));
        assert!(value_of(&good) <= optimum);
        if value_of(&good) == optimum {
            local_optima += 1;
        }
    }
    assert!(local_optima > 280, "{local_optima}");
}
