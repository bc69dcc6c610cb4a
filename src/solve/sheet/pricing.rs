//! Sheets as the pattern LP sees them. It tries the quick sources of patterns first, and stops at one that has some.

use std::cmp::Reverse;

use super::drafts::Drafts;
use super::knapsack::{Joining, Knapsack, Local, staged};
use crate::ordering::Ordered;
use crate::solve::block::Block;
use crate::solve::context::Context;
use crate::solve::lp::{Cutter, Priced};
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

/// The most work for one sheet by nested knapsacks: before local search, and once that finds nothing more.
const QUICK_STAGED_WORK: u64 = 2 * MILLISECOND;
const LONG_STAGED_WORK: u64 = 30 * MILLISECOND;
const JOINING_WORK: u64 = 10 * MILLISECOND;
/// Local search starts from this many patterns in a round, over all kinds of stock.
const STARTS: usize = 8;
const WORK_PER_START: u64 = MILLISECOND / 15;
/// A start may be worth this much less than the best, so that it is not always the same.
const START_NOISE: f64 = 0.02;
/// A thorough round that has found nothing goes on for this many times as long.
const THOROUGHNESS: usize = 3;
/// The kinds of stock that are searched in a round. The others get only their liquid ceilings.
const MOST_BINS: usize = 8;
const MOST_FROM_LIBRARY: usize = 20;
const WHIM: f64 = 0.3;

pub struct SheetCutter<'a> {
    /// A round in which no pattern gains this share of its sheet is the last. Local search would find ever smaller
    /// gains for a long time.
    pub least_gain: f64,
    drafts: &'a Drafts<'a>,
    local: Local<'a>,
    random: Random,
    quick_staged: Backoff,
    long_staged: Backoff,
    joining: Backoff,
}

/// What the LP asks of one kind of stock.
struct Request<'a> {
    knapsack: Knapsack<'a>,
    rest: &'a Remainder,
    worths: &'a [u64],
    to_beat: u64,
    thorough: bool,
}

/// Leaves a method out for ever more rounds while it keeps failing.
#[derive(Default)]
struct Backoff {
    failures: u32,
    rounds_to_skip: u32,
}

impl Backoff {
    fn is_due(&mut self) -> bool {
        let is_due = self.rounds_to_skip == 0;
        self.rounds_to_skip = self.rounds_to_skip.saturating_sub(1);
        is_due
    }

    fn record(&mut self, has_helped: bool) {
        self.failures = if has_helped {
            0
        } else {
            (self.failures + 1).min(5)
        };
        self.rounds_to_skip = (1 << (2 * self.failures)) - 1;
    }
}

impl Cutter for SheetCutter<'_> {
    fn price(
        &mut self,
        rest: &Remainder,
        worths: &[u64],
        to_beat: &[u64],
        thorough: bool,
    ) -> Priced {
        let context = self.drafts.context;
        let mut priced = Priced {
            patterns: Vec::new(),
            ceilings: vec![0; to_beat.len()],
        };
        let mut requests = Vec::new();
        for (bin, &to_beat) in to_beat
            .iter()
            .enumerate()
            .filter(|&(bin, _)| rest.supply[bin] > 0)
        {
            let knapsack = Knapsack::new(&context.problem, bin, rest.wanted(), worths);
            context.charge(50 * knapsack.goods.len() as u64 + worths.len() as u64);
            priced.ceilings[bin] = knapsack.ceiling();
            requests.extend((priced.ceilings[bin] > to_beat).then_some(Request {
                knapsack,
                rest,
                worths,
                to_beat,
                thorough,
            }));
        }
        self.random.shuffle(&mut requests);
        requests.truncate(MOST_BINS);
        for request in &requests {
            let bin = request.knapsack.bin;
            for block in self.find(
                request,
                STARTS.div_ceil(requests.len()),
                &mut priced.ceilings[bin],
            ) {
                self.drafts.library.borrow_mut().add(bin, &block);
                context.charge(200 * block.pieces());
                priced.patterns.push((bin, block));
            }
        }
        priced
    }

    fn complete(&mut self, layouts: Vec<Layout>) {
        self.drafts.submit(layouts);
    }
}

impl<'a> SheetCutter<'a> {
    pub fn new(drafts: &'a Drafts<'a>, random: &mut Random) -> Self {
        let local = Local::new(&drafts.context.problem, WHIM);
        let (quick_staged, long_staged, joining) = Default::default();
        Self {
            least_gain: 0.0,
            drafts,
            local,
            random: random.fork(),
            quick_staged,
            long_staged,
            joining,
        }
    }

    /// Patterns worth adding. Lowers `ceiling` where it can prove a lower one.
    fn find(&mut self, request: &Request, starts: usize, ceiling: &mut u64) -> Vec<Block> {
        let enough = (request.to_beat as f64 * (1.0 + self.least_gain)) as u64;
        let is_enough = |found: &[Block]| {
            found
                .iter()
                .any(|block| block.worth(request.worths) > enough)
        };
        let (mut found, mut seeds) = self.by_library(request, starts * THOROUGHNESS);
        if is_enough(&found) {
            return found;
        }
        let is_wanted =
            |block: &Block| request.rest.repeats(request.knapsack.bin, &block.items()) > 0;
        match by_stages(
            self.drafts.context,
            &mut self.quick_staged,
            QUICK_STAGED_WORK,
            request,
            ceiling,
        ) {
            _ if *ceiling <= request.to_beat => return Vec::new(),
            Some(block) if is_wanted(&block) => return found.into_iter().chain([block]).collect(),
            Some(block) => seeds.insert(0, block),
            None => {}
        }
        for attempt in 0..if request.thorough {
            starts * THOROUGHNESS
        } else {
            starts
        } {
            if attempt < starts || !is_enough(&found) {
                let (block, work) = self.local.improve(
                    &request.knapsack,
                    seeds.get(attempt),
                    WORK_PER_START,
                    &mut self.random,
                );
                self.drafts.context.charge(work);
                found.extend(block.filter(|block| block.worth(request.worths) > request.to_beat));
            }
        }
        if is_enough(&found) {
            return found;
        } else if !request.thorough || self.least_gain > 0.0 {
            return Vec::new();
        }
        let best = by_stages(
            self.drafts.context,
            &mut self.long_staged,
            LONG_STAGED_WORK,
            request,
            ceiling,
        );
        if *ceiling <= request.to_beat {
            return Vec::new();
        }
        Vec::from_iter(
            best.filter(is_wanted)
                .or_else(|| self.by_joining(request, ceiling)),
        )
    }

    /// Patterns worth adding, and `starts` of the best to search on from. Those that the LP uses are among the best.
    fn by_library(&mut self, request: &Request, starts: usize) -> (Vec<Block>, Vec<Block>) {
        let library = self.drafts.library.borrow();
        self.drafts.context.charge(library.work());
        let mut appraisals = library.appraise(request.knapsack.bin, request.rest, request.worths);
        appraisals.retain(|appraisal| {
            appraisal.worth as f64 > request.to_beat as f64 * (1.0 - 5.0 * START_NOISE)
        });
        self.drafts.context.charge(60 * appraisals.len() as u64);
        appraisals.order_by_key(|appraisal| Reverse(appraisal.worth));
        let gainful = appraisals
            .iter()
            .take_while(|appraisal| appraisal.worth > request.to_beat)
            .take(MOST_FROM_LIBRARY);
        let found = gainful
            .filter_map(|appraisal| appraisal.block.within(&mut request.rest.demand.clone(), 1))
            .collect();
        appraisals.order_by_key(|appraisal| {
            Reverse(
                (appraisal.worth as f64 * (1.0 - START_NOISE * self.random.fraction())).to_bits(),
            )
        });
        (
            found,
            appraisals
                .iter()
                .take(starts)
                .map(|appraisal| appraisal.block.clone())
                .collect(),
        )
    }

    fn by_joining(&mut self, request: &Request, ceiling: &mut u64) -> Option<Block> {
        let mut joining = self
            .joining
            .is_due()
            .then(|| Joining::new(&request.knapsack, request.to_beat))??;
        let mut work = joining.take_work();
        while work < JOINING_WORK && joining.step() {
            work += joining.take_work();
        }
        self.drafts.context.charge(work);
        self.joining.record(work < JOINING_WORK);
        *ceiling = joining.ceiling().min(*ceiling);
        joining.take_best()
    }
}

/// The best pattern if demand were endless.
fn by_stages(
    context: &Context,
    backoff: &mut Backoff,
    patience: u64,
    request: &Request,
    ceiling: &mut u64,
) -> Option<Block> {
    let (best, work) = backoff
        .is_due()
        .then(|| staged::best(&request.knapsack, patience))?;
    context.charge(work);
    // Above the ceiling, demand is so short that endless demand says nothing.
    backoff.record(best.as_ref().is_some_and(|best| best.worth <= *ceiling));
    let best = best?;
    *ceiling = best.worth.min(*ceiling);
    best.block
}
