//! The exact test: do these bars hold these pieces? It gives the longest piece a bar, tries each way to complete that
//! bar, and goes on with the rest (bin completion).

use std::collections::BTreeMap;

use super::fillings::{Fillings, Pile, Step};
use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::cover::FLOAT_SLACK;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

/// The numbers in the remembered dead ends: 16 MB.
const MOST_REMEMBERED: usize = 2_000_000;

pub struct Packer<'a> {
    context: &'a Context,
    /// Of each length in the pile.
    items: Vec<usize>,
    whole: Pile,
    /// The most steps of length that a nanometre left out can stand for.
    steps_per_measure: f64,
    pile: Pile,
    /// The bins at hand with their counts, shortest first.
    bars: Vec<(usize, u64)>,
    /// Piles and bars that cannot be packed, each with the most that could have been left out.
    dead_ends: BTreeMap<Vec<u64>, u128>,
    remembered: usize,
}

impl<'a> Packer<'a> {
    pub fn new(context: &'a Context, rest: &Remainder) -> Self {
        let (items, counts): (Vec<usize>, Vec<u64>) = rest.wanted().unzip();
        let details = || items.iter().map(|&item| &context.problem.items[item]);
        let whole = Pile {
            lengths: details().map(|item| item.length()).collect(),
            counts,
        };
        let ratio = details()
            .map(|item| item.length() as f64 / item.measure as f64)
            .fold(0.0, f64::max);
        context.charge(rest.demand.len() as u64);
        Self {
            context,
            items,
            pile: whole.clone(),
            whole,
            steps_per_measure: ratio * (1.0 + FLOAT_SLACK),
            bars: Vec::new(),
            dead_ends: BTreeMap::new(),
            remembered: 0,
        }
    }

    /// The least length, kerfs included, that is cut if no more than `missing` is left out.
    pub fn length_to_cut(&self, missing: u128) -> u128 {
        let lengths = self.whole.lengths.iter().zip(&self.whole.counts);
        let total: u128 = lengths
            .map(|(&length, &count)| u128::from(length) * u128::from(count))
            .sum();
        total.saturating_sub(self.spared(missing))
    }

    fn spared(&self, missing: u128) -> u128 {
        (missing as f64 * self.steps_per_measure) as u128
    }

    /// A way to cut the pieces from `counts` of each bin, leaving out no more than `missing`. `None` if there is none.
    pub async fn pack(&mut self, counts: &[u64], missing: u128) -> Option<Vec<Layout>> {
        self.pile = self.whole.clone();
        self.bars = counts
            .iter()
            .copied()
            .enumerate()
            .filter(|&(_, count)| count > 0)
            .collect();
        self.bars
            .order_by_key(|&(bin, _)| self.context.problem.bins[bin].length());
        self.branch(missing).await
    }

    async fn branch(&mut self, missing: u128) -> Option<Vec<Layout>> {
        let Some(first) = self.pile.counts.iter().position(|&count| count > 0) else {
            return Some(Vec::new());
        };
        self.context
            .spend(100 + 4 * (self.items.len() + self.bars.len()) as u64)
            .await;
        let most_waste = self.slack(missing)?;
        let bars = self
            .bars
            .iter()
            .filter(|&&(_, count)| count > 0)
            .flat_map(|&(bin, count)| [bin as u64, count]);
        let state: Vec<u64> = self.pile.counts.iter().copied().chain(bars).collect();
        self.context.charge(300);
        if self
            .dead_ends
            .get(&state)
            .is_some_and(|&tried| tried >= missing)
        {
            return None;
        }

        for kind in 0..self.bars.len() {
            if let Some(layouts) = self.complete_bar(first, kind, most_waste, missing).await {
                return Some(layouts);
            }
        }
        // No further piece of this length is cut.
        let lost = self.context.problem.items[self.items[first]].measure
            * u128::from(self.pile.counts[first]);
        if let Some(missing) = missing.checked_sub(lost) {
            let count = std::mem::take(&mut self.pile.counts[first]);
            if let Some(layouts) = Box::pin(self.branch(missing)).await {
                return Some(layouts);
            }
            self.pile.counts[first] = count;
        }
        if self.remembered < MOST_REMEMBERED {
            self.remembered += state.len() + 8;
            self.dead_ends.insert(state, missing);
        }
        None
    }

    async fn complete_bar(
        &mut self,
        first: usize,
        kind: usize,
        most_waste: u64,
        missing: u128,
    ) -> Option<Vec<Layout>> {
        let (bin, count) = self.bars[kind];
        let length = self.context.problem.bins[bin].length();
        if count == 0 || length < self.pile.lengths[first] {
            return None;
        }
        self.bars[kind].1 -= 1;
        let mut fillings = Fillings::new(&self.pile, first, length, most_waste);
        loop {
            self.context
                .spend(15 + (self.items.len() - first) as u64)
                .await;
            match fillings.step(&mut self.pile) {
                Step::NotYet => {}
                Step::Ended => break,
                Step::Found => {
                    if let Some(mut layouts) = Box::pin(self.branch(missing)).await {
                        let items = fillings
                            .taken
                            .iter()
                            .map(|&(index, copies)| (self.items[index], copies));
                        layouts.extend(Layout::bars(bin, items, 1));
                        return Some(layouts);
                    }
                }
            }
        }
        self.bars[kind].1 += 1;
        None
    }

    /// The length that the bars have to spare. `None` if the pieces, or just the longer ones, are too much for the bars
    /// that are long enough for them.
    fn slack(&self, missing: u128) -> Option<u64> {
        let length = |bin: usize| self.context.problem.bins[bin].length();
        let mut bars = self.bars.iter().rev().peekable();
        let mut slack = self.spared(missing);
        for (&piece, &pieces) in self
            .pile
            .lengths
            .iter()
            .zip(&self.pile.counts)
            .filter(|&(_, &pieces)| pieces > 0)
        {
            while let Some(&(bin, count)) = bars.next_if(|&&(bin, _)| length(bin) >= piece) {
                slack += u128::from(length(bin)) * u128::from(count);
            }
            slack = slack.checked_sub(u128::from(piece) * u128::from(pieces))?;
        }
        Some(slack.try_into().unwrap_or(u64::MAX))
    }
}
