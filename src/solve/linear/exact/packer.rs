//! The exact test of whether some bars hold some pieces, by bin completion: give the longest piece
//! a bar, try each way to complete that bar, and go on with the rest.

use std::collections::BTreeMap;

use super::fillings::{Fillings, Pile, Step};
use super::purchases::BinCount;
use crate::solve::base::ROUND_UP;
use crate::solve::context::Context;
use crate::solve::linear::tuning::exact::MAX_REMEMBERED;
use crate::solve::problem::{BinId, ItemCount, ItemId, Measure, PerBin};
use crate::solve::solution::{Layout, Residual};

pub struct Packer<'a> {
    context: &'a Context,
    /// The item of each length in the pile.
    items: Vec<ItemId>,
    all_pieces: Pile,
    /// The most steps of length, kerfs included, that a nanometre of any piece stands for.
    steps_per_measure: f64,
    /// The pieces that are still to be packed.
    pile: Pile,
    /// The bars that are still empty, the shortest first.
    bars: Vec<BinCount>,
    /// The states that cannot be packed, each with the measure that it was allowed to leave out.
    dead_ends: BTreeMap<Vec<u64>, Measure>,
    /// About how many numbers `dead_ends` holds.
    remembered: usize,
}

impl<'a> Packer<'a> {
    pub fn new(context: &'a Context, residual: &Residual) -> Self {
        let mut items = Vec::new();
        let mut pile = Pile::default();
        let mut steps_per_measure: f64 = 0.0;
        for wanted in residual.wanted() {
            let item = &context.problem.items[wanted.item];
            items.push(wanted.item);
            pile.lengths.push(item.length());
            pile.counts.push(wanted.copies);
            steps_per_measure = steps_per_measure.max(item.length() as f64 / item.measure.to_f64());
        }
        context.charge(residual.demand.len() as u64);
        Self {
            context,
            items,
            all_pieces: pile.clone(),
            steps_per_measure: steps_per_measure * ROUND_UP,
            pile,
            bars: Vec::new(),
            dead_ends: BTreeMap::new(),
            remembered: 0,
        }
    }

    /// The least length, kerfs included, that is cut if no more than `max_missing` is left out.
    pub fn min_length_cut(&self, max_missing: Measure) -> u128 {
        let Pile { lengths, counts } = &self.all_pieces;
        let total: u128 = lengths
            .iter()
            .zip(counts)
            .map(|(&length, &count)| u128::from(length) * u128::from(count))
            .sum();
        total.saturating_sub(self.length_saved_by(max_missing))
    }

    /// The most length, kerfs included, that leaving out pieces of measure `missing` can save.
    fn length_saved_by(&self, missing: Measure) -> u128 {
        (missing.to_f64() * self.steps_per_measure) as u128
    }

    fn bar_length(&self, bin: BinId) -> u64 {
        self.context.problem.bins[bin].length()
    }

    /// Finds a way to cut the pieces from `counts` of each bin that leaves out no more than
    /// `max_missing`. `None` proves that there is no such way.
    pub async fn pack(
        &mut self,
        counts: &PerBin<u64>,
        max_missing: Measure,
    ) -> Option<Vec<Layout>> {
        let mut bars: Vec<BinCount> = counts
            .entries()
            .map(|(bin, &count)| BinCount { bin, count })
            .filter(|bars| bars.count > 0)
            .collect();
        bars.sort_by_key(|bars| self.bar_length(bars.bin));
        self.bars = bars;
        self.pile = self.all_pieces.clone();
        self.pack_rest(max_missing).await
    }

    /// Packs the pile into the bars. If it fails, it leaves both as they were.
    async fn pack_rest(&mut self, max_missing: Measure) -> Option<Vec<Layout>> {
        let Some(longest) = self.pile.counts.iter().position(|&count| count > 0) else {
            return Some(Vec::new());
        };
        self.context
            .spend(100 + 4 * (self.items.len() + self.bars.len()) as u64)
            .await;
        let max_waste = self.slack(max_missing)?;
        let state = self.state();
        self.context.charge(300);
        if self
            .dead_ends
            .get(&state)
            .is_some_and(|&allowed| allowed >= max_missing)
        {
            return None;
        }

        // Either a piece of the longest length is on one of the bars…
        for bar in 0..self.bars.len() {
            if let Some(layouts) = self
                .complete_bar(longest, bar, max_waste, max_missing)
                .await
            {
                return Some(layouts);
            }
        }
        // …or all the pieces of that length that are left stay uncut.
        let count = self.pile.counts[longest];
        let uncut = self.context.problem.items[self.items[longest]].measure * count;
        if uncut <= max_missing {
            self.pile.counts[longest] = 0;
            if let Some(layouts) = Box::pin(self.pack_rest(max_missing - uncut)).await {
                return Some(layouts);
            }
            self.pile.counts[longest] = count;
        }

        if self.remembered < MAX_REMEMBERED {
            self.remembered += state.len() + 8;
            self.dead_ends.insert(state, max_missing);
        }
        None
    }

    /// The pieces and bars that are left, as a key for `dead_ends`.
    fn state(&self) -> Vec<u64> {
        let bars = self.bars.iter().filter(|bars| bars.count > 0);
        let bar_numbers = bars.flat_map(|bars| [bars.bin.0 as u64, bars.count]);
        self.pile
            .counts
            .iter()
            .copied()
            .chain(bar_numbers)
            .collect()
    }

    /// Tries each filling of one of `self.bars[bar]` that has a piece of the pile's `longest`
    /// length.
    async fn complete_bar(
        &mut self,
        longest: usize,
        bar: usize,
        max_waste: u64,
        max_missing: Measure,
    ) -> Option<Vec<Layout>> {
        let BinCount { bin, count } = self.bars[bar];
        let length = self.bar_length(bin);
        if count == 0 || length < self.pile.lengths[longest] {
            return None;
        }
        self.bars[bar].count -= 1;
        let mut fillings = Fillings::new(&self.pile, longest, length, max_waste);
        loop {
            self.context
                .spend(15 + (self.items.len() - longest) as u64)
                .await;
            match fillings.step(&mut self.pile) {
                Step::NotYet => continue,
                Step::Ended => break,
                Step::Found => {}
            }
            if let Some(mut layouts) = Box::pin(self.pack_rest(max_missing)).await {
                let taken = fillings.taken.iter();
                let items =
                    taken.map(|taken| ItemCount::new(self.items[taken.place], taken.copies));
                layouts.extend(Layout::bars(&self.context.problem, bin, items, 1));
                return Some(layouts);
            }
        }
        self.bars[bar].count += 1;
        None
    }

    /// The length that the bars have to spare, which is the most that any one of them may waste.
    ///
    /// For every length l, the pieces of at least l must fit in total into the bars of at least l.
    /// Returns `None` if they do not.
    fn slack(&self, max_missing: Measure) -> Option<u64> {
        let mut longest_bars = self.bars.iter().rev().peekable();
        let mut slack = self.length_saved_by(max_missing);
        for (&length, &count) in self.pile.lengths.iter().zip(&self.pile.counts) {
            if count == 0 {
                continue;
            }
            while let Some(bars) = longest_bars.next_if(|bars| self.bar_length(bars.bin) >= length)
            {
                slack += u128::from(self.bar_length(bars.bin)) * u128::from(bars.count);
            }
            slack = slack.checked_sub(u128::from(length) * u128::from(count))?;
        }
        Some(slack.try_into().unwrap_or(u64::MAX))
    }
}
