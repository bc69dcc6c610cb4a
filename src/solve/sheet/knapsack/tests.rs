use serde_json::json;

use super::{Joining, Knapsack, Local, staged};
use crate::model::Job;
use crate::solve::block::Block;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;

fn random_problem(most_copies: usize, random: &mut Random) -> Problem {
    let mut part = || {
        json!({"length": 9 + random.below(22), "width": 8 + random.below(16),
            "quantity": most_copies - random.below(most_copies.min(3)), "rotate": random.chance(0.5)})
    };
    let parts = [part(), part(), part(), part()];
    let lot = json!({"kind": "sheet", "stock": [{"length": 50, "width": 37}], "parts": parts,
        "maxStages": random.pick(&[Some(1), Some(2), Some(3), None]), "firstCut": random.pick(&["any", "rip", "cross"])});
    Problem::new(
        &Job::from_json(json!({"lots": [lot]}).to_string())
            .unwrap()
            .lots[0],
    )
}

/// With endless demand the two exact methods must agree. With little, one is a ceiling for the other.
#[test]
fn the_three_knapsacks_agree() {
    let (mut random, mut found_locally) = (Random::new(1, 0), 0);
    for most_copies in [3, 99].repeat(150) {
        let problem = random_problem(most_copies, &mut random);
        let whole = Remainder::whole(&problem);
        let worths: Vec<u64> = problem
            .items
            .iter()
            .map(|item| item.span.area() as u64 * (10 + random.below(6) as u64))
            .collect();
        let knapsack = Knapsack::new(&problem, 0, whole.wanted(), &worths);
        let worth = |block: &Block| {
            assert!(block.span(&problem).fits_in(knapsack.room()));
            assert!(
                problem
                    .first_axes
                    .iter()
                    .any(|&first| block.stages(first) <= problem.stages)
            );
            block.worth(&worths)
        };

        let (mut joining, mut ceilings) = (
            Joining::new(&knapsack, 0).unwrap(),
            vec![knapsack.ceiling()],
        );
        while joining.step() {
            ceilings.push(joining.ceiling());
        }
        let best = joining.take_best().unwrap();
        assert!(
            whole.repeats(0, &best.items()) > 0
                && ceilings.iter().all(|&ceiling| ceiling >= worth(&best))
        );
        assert_eq!(joining.ceiling(), worth(&best));

        let (endless, block) = staged::best(&knapsack, u64::MAX)
            .0
            .map(|best| (best.worth, best.block.unwrap()))
            .unwrap();
        assert_eq!(endless, worth(&block));
        assert!(
            endless == worth(&best)
                || endless > worth(&best) && whole.repeats(0, &block.items()) == 0
        );

        let good = Local::new(&problem, 0.5)
            .improve(&knapsack, Some(&block), 1_000_000, &mut random)
            .0
            .unwrap();
        assert!(whole.repeats(0, &good.items()) > 0 && worth(&good) <= worth(&best));
        found_locally += u32::from(worth(&good) == worth(&best));
    }
    assert!(found_locally > 280, "{found_locally}");
}
