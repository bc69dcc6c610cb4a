//! Revised first fit decreasing and its recursive form (Toyoda and Takeyasu, 2008).
//!
//! Both fill one bar of each stock length by first fit, keep one of them, and go on with the pieces left. The paper
//! adds up lengths where this adds up costs; with no prices the two are the same.

use std::cmp::Reverse;

use crate::solve::context::Context;
use crate::solve::options::{LongestPiece, RffdOptions};
use crate::solve::solution::{Layout, Outlay};

const WORK_PER_PIECE: u64 = 30;

/// RFFD: the paper's Algorithm 2.
pub async fn plain(context: &Context, options: RffdOptions) {
    let mut state = State::new(context);
    let bars = state.finish(options).await;
    offer(context, &bars);
}

/// R-RFFD: the paper's Algorithm 3. It chooses each bar by where RFFD would end up from there.
pub async fn recursive(context: &Context, options: RffdOptions) {
    let mut state = State::new(context);
    let mut bars = Vec::new();
    loop {
        let mut judged = Vec::new();
        for bar in state.candidates(options.longest_piece == LongestPiece::Strict) {
            let mut trial = state.after(&bar);
            let rest = trial.finish(options).await;
            // Every trial is a whole plan, so there is one to keep whenever the search is stopped.
            if context.is_improved_by(trial.outlay) {
                offer(context, bars.iter().chain([&bar]).chain(&rest));
            }
            let longest_item = state.pieces[bar.places[0]];
            // Judgments A, B and C: the final yield, this bar's yield, the longest piece.
            judged.push(((trial.outlay, bar.merit, longest_item), bar));
        }
        let Some((_, bar)) = judged.into_iter().min_by_key(|&(judgments, _)| judgments) else {
            break;
        };
        state.cut(&bar);
        bars.push(bar);
    }
    offer(context, &bars);
}

fn offer<'a>(context: &Context, bars: impl IntoIterator<Item = &'a Bar>) {
    let layout = |bar: &Bar| Layout::bars(bar.bin, bar.items.iter().map(|&item| (item, 1)), 1);
    context.offer(bars.into_iter().filter_map(layout).collect());
}

/// A bar filled by first fit from the pieces of some [`State`].
struct Bar {
    bin: usize,
    items: Vec<usize>,
    /// Where those pieces stand in the state's list.
    places: Vec<usize>,
    /// Their length, kerfs included.
    length: u64,
    /// Their true length.
    measure: u128,
    /// Criterion 1: the length cut for the cost, then the yield. Less is better.
    merit: Reverse<(u64, u64)>,
}

#[derive(Clone)]
struct State<'a> {
    context: &'a Context,
    /// The item of each piece still to cut, longest first.
    pieces: Vec<usize>,
    /// Their length, kerfs included.
    length: u64,
    supply: Vec<u64>,
    outlay: Outlay,
}

impl<'a> State<'a> {
    fn new(context: &'a Context) -> Self {
        let problem = &context.problem;
        let pieces = problem.piece_items();
        let length = pieces
            .iter()
            .map(|&item| problem.items[item].length())
            .sum();
        Self {
            context,
            pieces,
            length,
            supply: problem.supplies(),
            outlay: Outlay::start(problem),
        }
    }

    /// Cuts everything by RFFD.
    async fn finish(&mut self, options: RffdOptions) -> Vec<Bar> {
        let longest_first = options.longest_piece != LongestPiece::Free;
        let mut bars = Vec::new();
        loop {
            let candidates = self.candidates(longest_first);
            // Equation 7.
            let is_final = options.final_adjustment
                && candidates.iter().any(|bar| self.last_bin(bar).is_some());
            let mut judged = Vec::new();
            for bar in candidates {
                // Criterion 2 at the final stage; before it, and on a tie, Criterion 1.
                let prospect = if is_final {
                    self.prospect(&bar, longest_first)
                } else {
                    Outlay::default()
                };
                judged.push(((prospect, bar.merit), bar));
                self.context.spend(WORK_PER_PIECE).await;
            }
            let Some((_, bar)) = judged.into_iter().min_by_key(|&(criteria, _)| criteria) else {
                return bars;
            };
            self.cut(&bar);
            bars.push(bar);
        }
    }

    /// Equations 11 and 13: the outlay in the end if `bar` is cut next.
    fn prospect(&self, bar: &Bar, longest_first: bool) -> Outlay {
        if let Some(outlay) = self.ending(bar) {
            return outlay;
        }
        let mut state = self.after(bar);
        loop {
            let candidates = state.candidates(longest_first);
            if let Some(outlay) = candidates.iter().filter_map(|bar| state.ending(bar)).min() {
                return outlay;
            }
            let Some(bar) = candidates.iter().min_by_key(|bar| bar.merit) else {
                return state.outlay;
            };
            state.cut(bar);
        }
    }

    /// The outlay of cutting `bar` and then all the rest from one bar, if one holds it.
    fn ending(&self, bar: &Bar) -> Option<Outlay> {
        let (problem, last) = (&self.context.problem, self.last_bin(bar)?);
        let mut outlay = self.outlay;
        outlay.add(problem, bar.bin, bar.measure, 1);
        outlay.add(
            problem,
            last,
            outlay.missing,
            u64::from(self.length > bar.length),
        );
        Some(outlay)
    }

    /// The cheapest stock that holds everything left after `bar`.
    fn last_bin(&self, bar: &Bar) -> Option<usize> {
        let (bins, rest) = (&self.context.problem.bins, self.length - bar.length);
        self.context.charge(bins.len() as u64);
        let holds = |&bin: &usize| {
            rest == 0 || bins[bin].length() >= rest && self.supply[bin] > u64::from(bin == bar.bin)
        };
        (0..bins.len())
            .filter(holds)
            .min_by_key(|&bin| bins[bin].expense())
    }

    /// One bar of each stock in supply. With `longest_first`, only those that take the longest piece that any can.
    fn candidates(&self, longest_first: bool) -> Vec<Bar> {
        let in_supply = (0..self.supply.len()).filter(|&bin| self.supply[bin] > 0);
        let mut bars: Vec<Bar> = in_supply
            .map(|bin| self.fill(bin))
            .filter(|bar| !bar.items.is_empty())
            .collect();
        if longest_first {
            let longest = bars.iter().map(|bar| bar.places[0]).min();
            bars.retain(|bar| Some(bar.places[0]) == longest);
        }
        bars
    }

    /// The paper's Algorithm 1.
    fn fill(&self, bin: usize) -> Bar {
        let problem = &self.context.problem;
        let stock = &problem.bins[bin];
        let (mut items, mut places, mut room, mut measure) =
            (Vec::new(), Vec::new(), stock.length(), 0);
        let mut place = 0;
        loop {
            place +=
                self.pieces[place..].partition_point(|&item| problem.items[item].length() > room);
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
        let merit = Reverse(stock.economy(measure));
        Bar {
            bin,
            items,
            places,
            length: stock.length() - room,
            measure,
            merit,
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
        self.outlay
            .add(&self.context.problem, bar.bin, bar.measure, 1);
    }

    fn after(&self, bar: &Bar) -> Self {
        let mut state = self.clone();
        state.cut(bar);
        state
    }
}
