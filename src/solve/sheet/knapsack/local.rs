//! A good sheet by ruin and recreate, from nothing or from a pattern that is good already.

use super::Knapsack;
use crate::solve::block::Block;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::sheet::rebuild::Packing;

/// Of a longer list, a run draws this many goods, the denser the likelier.
const MOST_GOODS: usize = 250;
const HEAT: f64 = 0.03;

pub struct Local<'a>(Packing<'a>);

impl<'a> Local<'a> {
    /// With no [`whim`](Packing::whim), large pieces go first, which suits a sheet that many more will follow.
    pub fn new(problem: &'a Problem, whim: f64) -> Self {
        let mut packing = Packing::new(problem);
        (packing.whim, packing.favours_density) = (whim, true);
        Self(packing)
    }

    /// The best pattern that about `work` finds, and the work done. `start` may hold pieces that are not to be had.
    pub fn improve(
        &mut self,
        knapsack: &Knapsack,
        start: Option<&Block>,
        work: u64,
        random: &mut Random,
    ) -> (Option<Block>, u64) {
        let packing = &mut self.0;
        // Worths are scaled to be about areas, which is what the packing weighs its gaps against.
        let scale = knapsack.room().rough_area() / knapsack.pour().0;
        let mut demand = vec![0; knapsack.problem.items.len()];
        for good in &knapsack.goods {
            (demand[good.item], packing.worths[good.item]) =
                (good.limit, good.worth as f64 * scale);
        }
        let start = start.and_then(|block| block.within(&mut demand, 1));
        let mut items: Vec<usize> = knapsack.goods.iter().map(|good| good.item).collect();
        if items.len() > MOST_GOODS {
            for place in 0..MOST_GOODS {
                let left = items.len() - place;
                items.swap(place, place + random.below(left).min(random.below(left)));
            }
            items.truncate(MOST_GOODS);
        }
        packing.load(&[]);
        packing.want(items.into_iter().map(|item| (item, demand[item])));
        packing.add_sheet(knapsack.bin, start.as_ref(), 1);
        packing.top_up(random);

        let (mut least, mut best) = (packing.lost(), packing.layouts());
        let mut done = packing.take_work() + 10 * demand.len() as u64;
        while done < work && least > 0.0 {
            let heat = HEAT * (1.0 - done as f64 / work as f64);
            // Sums in another order differ in their last digits.
            if packing.step(heat, random) && packing.lost() < least * (1.0 - 1e-12) {
                (least, best) = (packing.lost(), packing.layouts());
            }
            done += packing.take_work();
        }
        (best.pop().map(|layout| layout.block), done)
    }
}
