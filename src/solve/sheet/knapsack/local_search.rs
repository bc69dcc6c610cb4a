//! Finds a good pattern by ruin and recreate, from nothing or from a pattern that is good already.

use super::instance::Knapsack;
use crate::solve::base::{Meter, Random};
use crate::solve::problem::{ItemCount, ItemId, Problem};
use crate::solve::sheet::ruin_recreate::Packing;
use crate::solve::sheet::tuning::knapsack::{LOCAL_MAX_ITEMS, LOCAL_TEMPERATURE};
use crate::solve::solution::Block;

/// The same penalties added in another order differ in their last digits. So a total counts as
/// lower only if it is below this share of the best.
const CLEARLY_LOWER: f64 = 1.0 - 1e-12;

pub struct LocalSearch<'a> {
    packing: Packing<'a>,
}

impl<'a> LocalSearch<'a> {
    /// With a [`reorder_chance`](Packing::reorder_chance) of 0, large pieces tend to go first,
    /// which suits a sheet that many more will follow.
    pub fn new(problem: &'a Problem, reorder_chance: f64) -> Self {
        let mut packing = Packing::new(problem);
        packing.reorder_chance = reorder_chance;
        packing.favours_density = true;
        Self { packing }
    }

    /// Returns the best pattern that it finds within about `budget`. Any pieces of `start` that the
    /// knapsack does not allow are dropped first.
    pub fn run(
        &mut self,
        meter: &Meter,
        knapsack: &Knapsack,
        start: Option<&Block>,
        budget: u64,
        random: &mut Random,
    ) -> Option<Block> {
        self.load(knapsack, start, random);
        let packing = &mut self.packing;
        packing.fill_gaps(random);

        // The less penalty there is for the pieces left out, the more value is on the sheet.
        let mut least_penalty = packing.penalty();
        let mut best = packing.layouts().pop();
        let mut work = packing.take_work() + 10 * knapsack.problem.items.len() as u64;
        while work < budget && least_penalty > 0.0 {
            let temperature = LOCAL_TEMPERATURE * (1.0 - work as f64 / budget as f64);
            let is_accepted = packing.step(temperature, random);
            if is_accepted && packing.penalty() < least_penalty * CLEARLY_LOWER {
                least_penalty = packing.penalty();
                best = packing.layouts().pop();
            }
            work += packing.take_work();
        }
        meter.charge(work);
        best.map(|layout| layout.block)
    }

    fn load(&mut self, knapsack: &Knapsack, start: Option<&Block>, random: &mut Random) {
        let packing = &mut self.packing;
        // Values are scaled to be about areas, since the packing weighs penalties against its gaps.
        let scale = knapsack.room().rough_area() / knapsack.fractional_solution().value;
        let mut available = knapsack.problem.items.map_to(0);
        for item in &knapsack.items {
            available[item.item] = item.max_copies;
            packing.penalties[item.item] = item.value as f64 * scale;
        }
        let start = start.and_then(|block| block.limited_to(&mut available, 1));
        let items = draw_items(knapsack, random);
        packing.load(&[]);
        packing.add_unplaced(
            items
                .into_iter()
                .map(|item| ItemCount::new(item, available[item])),
        );
        packing.add_sheet(knapsack.bin, start.as_ref(), 1);
    }
}

/// Returns all the knapsack's items or, if those are too many, a sample that favours dense ones.
fn draw_items(knapsack: &Knapsack, random: &mut Random) -> Vec<ItemId> {
    let mut items: Vec<ItemId> = knapsack.items.iter().map(|item| item.item).collect();
    if items.len() > LOCAL_MAX_ITEMS {
        for place in 0..LOCAL_MAX_ITEMS {
            let drawn = place + random.low_below(items.len() - place);
            items.swap(place, drawn);
        }
        items.truncate(LOCAL_MAX_ITEMS);
    }
    items
}
