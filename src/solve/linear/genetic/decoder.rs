//! From genes to bars: the pieces are sorted by stock gene and key, and then cut by next fit.

use std::ops::Range;

use super::Gene;
use crate::solve::problem::Problem;
use crate::solve::random::Random;
use crate::solve::solution::{Layout, Outlay};

/// Owned stock is free, but counts for this share of its length so that fitness stays finite and spares it.
const OWNED_WEIGHT: f64 = 0.01;

pub struct Decoder<'a> {
    problem: &'a Problem,
    /// Of each piece.
    items: Vec<usize>,
    /// For each item, the bins that hold it, the cheapest room first.
    suitable: Vec<Vec<u16>>,
    start: Outlay,
    /// The lowest cost of a nanometre of bought stock.
    best_rate: f64,
    /// Stock gene, key and piece, packed so that they sort as one number.
    order: Vec<u64>,
    /// Each with its stretch of `order`.
    bars: Vec<(usize, Range<usize>)>,
    supply: Vec<u64>,
}

fn piece_of(entry: u64) -> usize {
    usize::from(entry as u16)
}

impl<'a> Decoder<'a> {
    pub fn new(problem: &'a Problem, random: &mut Random) -> Self {
        // The pieces of a bar share a key, so they line up in this order. Sorted, the same lengths would always meet
        // at the ends of bars, and the search would find less.
        let mut items = problem.piece_items();
        random.shuffle(&mut items);
        let by_rate = problem.bins_by_rate();
        let suitable = problem.items.iter().map(|item| {
            by_rate
                .iter()
                .filter(|&&bin| item.fits(problem.bins[bin].span))
                .map(|&bin| bin as u16)
                .collect()
        });
        let rates = problem
            .bins
            .iter()
            .filter(|bin| bin.cost > 0)
            .map(|bin| bin.cost as f64 / bin.measure as f64);
        Self {
            problem,
            items,
            suitable: suitable.collect(),
            start: Outlay::start(problem),
            best_rate: rates.reduce(f64::min).unwrap_or(1.0),
            order: Vec::new(),
            bars: Vec::new(),
            supply: problem.supplies(),
        }
    }

    pub fn pieces(&self) -> usize {
        self.items.len()
    }

    pub fn bins_for(&self, piece: usize) -> &[u16] {
        &self.suitable[self.items[piece]]
    }

    /// Cuts the pieces, and sets each one's key to the waste rate of its bar (Equation 11).
    pub fn decode(&mut self, genes: &mut [Gene]) -> Outlay {
        self.bars
            .drain(..)
            .for_each(|(bin, _)| self.supply[bin] += 1);
        let pack = |(gene, piece): (&Gene, u64)| {
            u64::from(gene.bin) << 48 | u64::from(gene.key.to_bits()) << 16 | piece
        };
        self.order.clear();
        self.order.extend(genes.iter().zip(0..).map(pack));
        self.order.sort_unstable();

        let mut outlay = self.start;
        let mut next = 0;
        while let Some(first) = self.order.get(next).copied().map(piece_of) {
            let wanted = genes[first].bin;
            let Some(bin) = self.open(wanted, first) else {
                genes[first].key = 1.0;
                next += 1;
                continue;
            };
            let (start, mut room, mut measure) = (next, self.problem.bins[bin].length(), 0);
            for piece in self.order[start..].iter().copied().map(piece_of) {
                let item = &self.problem.items[self.items[piece]];
                if genes[piece].bin != wanted || item.length() > room {
                    break;
                }
                room -= item.length();
                measure += item.measure as u64;
                next += 1;
            }
            let waste = 1.0 - measure as f64 / self.problem.bins[bin].measure as u64 as f64;
            self.order[start..next]
                .iter()
                .for_each(|&entry| genes[piece_of(entry)].key = waste as f32);
            outlay.add(self.problem, bin, measure.into(), 1);
            self.bars.push((bin, start..next));
        }
        outlay
    }

    /// The paper's stock never runs out. Where ours has, the piece takes the cheapest that is left.
    fn open(&mut self, wanted: u16, piece: usize) -> Option<usize> {
        let mut choices = std::iter::once(&wanted)
            .chain(self.bins_for(piece))
            .copied()
            .map(usize::from);
        let bin = choices.find(|&bin| self.supply[bin] > 0)?;
        self.supply[bin] -= 1;
        Some(bin)
    }

    /// The yield, where stock is unpriced and ample. Otherwise dear stock counts as longer, and pieces left out count
    /// heavily against it.
    pub fn economy(&self, outlay: Outlay) -> f64 {
        let placed = (self.start.missing - outlay.missing) as f64;
        let share = placed / self.start.missing as f64;
        let weight = f64::max(
            outlay.cost as f64 / self.best_rate,
            outlay.material as f64 * OWNED_WEIGHT,
        );
        placed / weight * share * share
    }

    /// Of the genes decoded last.
    pub fn layouts(&self) -> Vec<Layout> {
        let layout = |(bin, stretch): &(usize, Range<usize>)| {
            let items = self.order[stretch.clone()]
                .iter()
                .map(|&entry| (self.items[piece_of(entry)], 1));
            Layout::bars(*bin, items, 1)
        };
        self.bars.iter().filter_map(layout).collect()
    }
}
