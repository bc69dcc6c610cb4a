//! Turns genes into bars: the pieces are sorted by stock gene and key, and then cut by next fit.

use std::ops::Range;

use crate::model::Cost;
use crate::solve::base::Random;
use crate::solve::linear::tuning::genetic::OWNED_WEIGHT;
use crate::solve::problem::{BinId, ItemCount, ItemId, Measure, PerBin, PerItem, Problem};
use crate::solve::solution::{Layout, Objective};

/// The two genes of one piece.
#[derive(Clone, Copy)]
pub struct Gene {
    /// The paper's Gene-B, which is a [`BinId`] in fewer bytes.
    bin: u16,
    /// The paper's Gene-P, from 0 to 1.
    pub key: f32,
}

/// A piece's stock gene, key and number, packed into one integer. Sorting these is most of the
/// method's time, and the bits of a float that is not negative sort as the float does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SortKey(u64);

impl SortKey {
    fn new(gene: Gene, piece: usize) -> Self {
        Self(u64::from(gene.bin) << 48 | u64::from(gene.key.to_bits()) << 16 | piece as u64)
    }

    fn piece(self) -> usize {
        usize::from(self.0 as u16)
    }
}

struct Bar {
    bin: BinId,
    /// Where its pieces stand in the decoder's `order`.
    pieces: Range<usize>,
}

pub struct Decoder<'a> {
    problem: &'a Problem,
    /// The item of each piece.
    items: Vec<ItemId>,
    /// For each item, the bins that hold it, by rising unit cost.
    suitable_bins: PerItem<Vec<BinId>>,
    /// The true length of all the pieces.
    total_measure: Measure,
    /// The lowest cost of a nanometre of stock that has to be bought.
    least_unit_cost: f64,
    // The fields below describe the genes that were decoded last.
    order: Vec<SortKey>,
    bars: Vec<Bar>,
    supply: PerBin<u64>,
}

impl<'a> Decoder<'a> {
    pub fn new(problem: &'a Problem, random: &mut Random) -> Self {
        // The pieces of a bar share a key, so they line up in this order. If it were sorted, the
        // same lengths would always meet at the ends of bars, and the search would find less.
        let mut items = problem.piece_items();
        random.shuffle(&mut items);
        let bins = problem.bins_by_unit_cost();
        let suitable_bins = problem.items.map(|item| {
            bins.iter()
                .copied()
                .filter(|&bin| item.fits(problem.bins[bin].span))
                .collect()
        });
        let unit_costs = problem
            .bins
            .iter()
            .filter(|bin| bin.cost > Cost::ZERO)
            .map(|bin| bin.cost.to_f64() / bin.measure.to_f64());
        Self {
            problem,
            items,
            suitable_bins,
            total_measure: problem.measure(),
            least_unit_cost: unit_costs.reduce(f64::min).unwrap_or(1.0),
            order: Vec::new(),
            bars: Vec::new(),
            supply: problem.supplies(),
        }
    }

    pub fn pieces(&self) -> usize {
        self.items.len()
    }

    pub fn random_gene(&self, piece: usize, random: &mut Random) -> Gene {
        let bin = random.pick(&self.suitable_bins[self.items[piece]]);
        Gene {
            bin: bin.0 as u16,
            key: random.fraction() as f32,
        }
    }

    /// Cuts the pieces, and sets each one's key to the waste rate of its bar (Equation 11).
    pub fn decode(&mut self, genes: &mut [Gene]) -> Objective {
        let problem = self.problem;
        for bar in self.bars.drain(..) {
            self.supply[bar.bin] += 1;
        }
        self.order.clear();
        self.order.extend(
            genes
                .iter()
                .enumerate()
                .map(|(piece, &gene)| SortKey::new(gene, piece)),
        );
        self.order.sort_unstable();

        let mut objective = Objective::uncut(self.total_measure);
        let mut next = 0;
        while next < self.order.len() {
            let first_piece = self.order[next].piece();
            let stock_gene = genes[first_piece].bin;
            let Some(bin) = self.open_bar(BinId(stock_gene.into()), first_piece) else {
                // A piece that is left out counts as all waste.
                genes[first_piece].key = 1.0;
                next += 1;
                continue;
            };

            let start = next;
            let mut room = problem.bins[bin].length();
            // A bar's length fits 64 bits, which are far quicker to turn into a float than 128.
            let mut cut = 0_u64;
            for piece in self.order[start..].iter().map(|key| key.piece()) {
                let item = &problem.items[self.items[piece]];
                if genes[piece].bin != stock_gene || item.length() > room {
                    break;
                }
                room -= item.length();
                cut += item.measure.0 as u64;
                next += 1;
            }
            let bar_length = problem.bins[bin].measure.0 as u64;
            let waste_rate = 1.0 - cut as f64 / bar_length as f64;
            for key in &self.order[start..next] {
                genes[key.piece()].key = waste_rate as f32;
            }
            objective.add(problem, bin, Measure(cut.into()), 1);
            self.bars.push(Bar {
                bin,
                pieces: start..next,
            });
        }
        objective
    }

    /// The paper's stock never runs out. Where ours has, the piece takes the cheapest that is left.
    fn open_bar(&mut self, preferred: BinId, piece: usize) -> Option<BinId> {
        let others = self.suitable_bins[self.items[piece]].iter().copied();
        let bin = std::iter::once(preferred)
            .chain(others)
            .find(|&bin| self.supply[bin] > 0)?;
        self.supply[bin] -= 1;
        Some(bin)
    }

    /// This is the paper's yield where stock is ample and has no prices. Otherwise dear stock
    /// counts as longer than it is, and the result is multiplied by the square of the share that is
    /// cut.
    pub fn weighted_yield(&self, objective: Objective) -> f64 {
        let cut = (self.total_measure - objective.missing).to_f64();
        let share_cut = cut / self.total_measure.to_f64();
        let stock = f64::max(
            objective.cost.to_f64() / self.least_unit_cost,
            objective.material.to_f64() * OWNED_WEIGHT,
        );
        cut / stock * share_cut * share_cut
    }

    /// The layouts of the genes that were decoded last.
    pub fn layouts(&self) -> Vec<Layout> {
        let layout = |bar: &Bar| {
            let keys = self.order[bar.pieces.clone()].iter();
            let items = keys.map(|key| ItemCount::new(self.items[key.piece()], 1));
            Layout::bars(self.problem, bar.bin, items, 1)
        };
        self.bars.iter().filter_map(layout).collect()
    }
}
