//! Revised first fit decreasing and its recursive form (Toyoda and Takeyasu, 2008).
//!
//! Both fill one bar of each stock length by first fit, keep one of those bars, and go on with the
//! pieces that are left. The paper adds up lengths where this adds up costs. With no prices, the
//! two are the same.

use std::cmp::Reverse;

use crate::solve::context::Context;
use crate::solve::options::{LongestPiece, RffdOptions};
use crate::solve::problem::{BinId, Efficiency, ItemCount, ItemId, Measure, PerBin};
use crate::solve::solution::{Layout, Objective};

const WORK_PER_PIECE: u64 = 30;

/// Runs RFFD, the paper's Algorithm 2.
pub async fn plain(context: &Context, options: RffdOptions) {
    let bars = State::new(context).cut_all(options).await;
    offer(context, &bars);
}

/// Runs R-RFFD, the paper's Algorithm 3, which judges each bar by where RFFD would end up after it.
pub async fn recursive(context: &Context, options: RffdOptions) {
    let mut state = State::new(context);
    let mut bars = Vec::new();
    loop {
        let mut judged = Vec::new();
        for bar in state.candidates(options.longest_piece == LongestPiece::Strict) {
            let mut trial = state.after(&bar);
            let later_bars = trial.cut_all(options).await;
            // Every trial is a whole solution, so there is one whenever the search is stopped.
            if context.is_improved_by(trial.objective) {
                offer(context, bars.iter().chain([&bar]).chain(&later_bars));
            }
            let judgment = Judgment {
                final_objective: trial.objective,
                efficiency: Reverse(bar.efficiency),
                longest_item: bar.items[0],
            };
            judged.push((judgment, bar));
        }
        let Some((_, bar)) = judged.into_iter().min_by_key(|&(judgment, _)| judgment) else {
            break;
        };
        state.cut(&bar);
        bars.push(bar);
    }
    offer(context, &bars);
}

fn offer<'a>(context: &Context, bars: impl IntoIterator<Item = &'a Bar>) {
    let layout = |bar: &Bar| {
        let items = bar.items.iter().map(|&item| ItemCount::new(item, 1));
        Layout::bars(&context.problem, bar.bin, items, 1)
    };
    context.offer(bars.into_iter().filter_map(layout).collect());
}

/// The paper's Judgments A, B and C of a bar. Less is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Judgment {
    final_objective: Objective,
    efficiency: Reverse<Efficiency>,
    /// Longer items have lower ids.
    longest_item: ItemId,
}

/// A bar that first fit has filled from the pieces of some [`State`].
struct Bar {
    bin: BinId,
    /// The item of each piece, the longest first.
    items: Vec<ItemId>,
    /// Where those pieces stand in the state's list.
    places: Vec<usize>,
    /// The pieces' length with their kerfs.
    length: u64,
    /// The pieces' true length.
    measure: Measure,
    /// The paper's Selection Criterion 1.
    efficiency: Efficiency,
}

/// A solution under construction.
#[derive(Clone)]
struct State<'a> {
    context: &'a Context,
    /// The item of each piece that is still to be cut, the longest first.
    pieces: Vec<ItemId>,
    /// The length of those pieces with their kerfs.
    length: u64,
    supply: PerBin<u64>,
    objective: Objective,
}

impl<'a> State<'a> {
    fn new(context: &'a Context) -> Self {
        let problem = &context.problem;
        let pieces = problem.piece_items();
        Self {
            context,
            length: pieces
                .iter()
                .map(|&item| problem.items[item].length())
                .sum(),
            pieces,
            supply: problem.supplies(),
            objective: Objective::uncut(problem.measure()),
        }
    }

    /// Cuts all that is left by RFFD.
    async fn cut_all(&mut self, options: RffdOptions) -> Vec<Bar> {
        let takes_longest = options.longest_piece != LongestPiece::Free;
        let mut bars = Vec::new();
        loop {
            let candidates = self.candidates(takes_longest);
            // By Equation 7, the final stage begins once two more bars could finish the order.
            let is_final_stage = options.final_adjustment
                && candidates
                    .iter()
                    .any(|bar| self.bin_for_rest(bar).is_some());
            let mut judged = Vec::new();
            for bar in candidates {
                // Criterion 2 decides at the final stage. Before that, and on a tie, Criterion 1
                // does.
                let forecast = is_final_stage.then(|| self.forecast(&bar, takes_longest));
                let criteria = (forecast, Reverse(bar.efficiency));
                judged.push((criteria, bar));
                self.context.spend(WORK_PER_PIECE).await;
            }
            let Some((_, bar)) = judged.into_iter().min_by_key(|&(criteria, _)| criteria) else {
                return bars;
            };
            self.cut(&bar);
            bars.push(bar);
        }
    }

    /// The objective in the end if `bar` is cut next, by Equations 11 and 13.
    fn forecast(&self, bar: &Bar, takes_longest: bool) -> Objective {
        if let Some(objective) = self.finish_with(bar) {
            return objective;
        }
        let mut state = self.after(bar);
        loop {
            let candidates = state.candidates(takes_longest);
            if let Some(objective) = candidates
                .iter()
                .filter_map(|bar| state.finish_with(bar))
                .min()
            {
                return objective;
            }
            let Some(bar) = candidates.iter().min_by_key(|bar| Reverse(bar.efficiency)) else {
                return state.objective;
            };
            state.cut(bar);
        }
    }

    /// The objective after cutting `bar` and then all the rest from one more bar, if one holds it.
    fn finish_with(&self, bar: &Bar) -> Option<Objective> {
        let problem = &self.context.problem;
        let last_bin = self.bin_for_rest(bar)?;
        let mut objective = self.objective;
        objective.add(problem, bar.bin, bar.measure, 1);
        if self.length > bar.length {
            objective.add(problem, last_bin, objective.missing, 1);
        }
        Some(objective)
    }

    /// The cheapest bin that holds all that is left after `bar`.
    fn bin_for_rest(&self, bar: &Bar) -> Option<BinId> {
        let bins = &self.context.problem.bins;
        let rest = self.length - bar.length;
        self.context.charge(bins.len() as u64);
        let holds_rest = |&bin: &BinId| {
            let needed = if bin == bar.bin { 2 } else { 1 };
            rest == 0 || (bins[bin].length() >= rest && self.supply[bin] >= needed)
        };
        bins.ids()
            .filter(holds_rest)
            .min_by_key(|&bin| bins[bin].expense())
    }

    /// Fills one bar of each bin in supply. With `takes_longest`, only those bars count that take
    /// the longest piece that any of them can.
    fn candidates(&self, takes_longest: bool) -> Vec<Bar> {
        let mut bars: Vec<Bar> = self
            .supply
            .ids()
            .filter(|&bin| self.supply[bin] > 0)
            .map(|bin| self.fill(bin))
            .filter(|bar| !bar.items.is_empty())
            .collect();
        if takes_longest {
            let longest = bars.iter().map(|bar| bar.places[0]).min();
            bars.retain(|bar| Some(bar.places[0]) == longest);
        }
        bars
    }

    /// Fills one bar by first fit, the paper's Algorithm 1.
    fn fill(&self, bin: BinId) -> Bar {
        let problem = &self.context.problem;
        let stock = &problem.bins[bin];
        let mut items = Vec::new();
        let mut places = Vec::new();
        let mut room = stock.length();
        let mut measure = Measure::ZERO;
        let mut place = 0;
        loop {
            let is_too_long = |&item: &ItemId| problem.items[item].length() > room;
            place += self.pieces[place..].partition_point(is_too_long);
            let Some(&item) = self.pieces.get(place) else {
                break;
            };
            items.push(item);
            places.push(place);
            room -= problem.items[item].length();
            measure += problem.items[item].measure;
            place += 1;
        }
        self.context
            .charge(WORK_PER_PIECE * (items.len() as u64 + 2));
        Bar {
            bin,
            items,
            places,
            length: stock.length() - room,
            measure,
            efficiency: stock.efficiency(measure.to_f64()),
        }
    }

    fn cut(&mut self, bar: &Bar) {
        for &place in bar.places.iter().rev() {
            self.pieces.remove(place);
        }
        self.context
            .charge((self.pieces.len() * bar.places.len() / 16) as u64);
        self.length -= bar.length;
        self.supply[bar.bin] -= 1;
        self.objective
            .add(&self.context.problem, bar.bin, bar.measure, 1);
    }

    fn after(&self, bar: &Bar) -> Self {
        let mut state = self.clone();
        state.cut(bar);
        state
    }
}
