//! What a method is given: the lot's curve, and a way to probe lengths with the solvers and put the results on it.

use std::cell::{Cell, Ref, RefCell};
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;

use super::curve::{
    Findings, FittedPlan, LONGEST_BIN, MaterialCurve, PresentPlan, Sounding, is_bought,
};
use super::head_start;
use super::lengths::best_lengths;
use super::lot_request::LotRequest;
use crate::model::Length;
use crate::solve::{
    self, Context, Lane, Layout, MILLISECOND, Measure, Meter, Options, Problem, Random, Solution,
    Standing,
};

/// A first look at a length takes this long, and more for each part row, up to the third figure.
const GLANCE: u64 = 8 * MILLISECOND;
const GLANCE_PER_ROW: u64 = MILLISECOND / 5;
const LONGEST_GLANCE: u64 = 150 * MILLISECOND;
/// To make a problem, and to rank a solution.
const WORK_PER_ROW: u64 = 1_000;
const WORK_PER_PIECE: u64 = 400;

/// Stands for the number of boards at a length that leaves parts uncut. It can still be multiplied by a length.
pub const NO_PLAN: u128 = u64::MAX as u128;

pub struct Survey {
    pub request: Arc<LotRequest>,
    pub lane: usize,
    pub meter: Rc<Meter>,
    curve: RefCell<MaterialCurve>,
    /// The revision of the ledger's curve that was last taken over.
    heard: Cell<u64>,
    news: RefCell<Option<Findings>>,
}

/// How long a probe goes on. It always gets as far as a plan.
#[derive(Clone, Copy)]
pub enum Patience {
    /// For this work, or until its plan is proven.
    Until(u64),
    /// The same, or until it is proven that these lengths cannot beat the best.
    WhileHopeful(u64),
    /// For this work, or until the solver has proven its plan and tidied it too.
    ToTheEnd(u64),
}

impl Lane<MaterialCurve> for Survey {
    fn catch_up(&self, curve: &MaterialCurve) {
        if self.heard.replace(curve.revision) != curve.revision {
            self.curve.replace(curve.clone());
        }
    }

    fn news(&self) -> Option<Findings> {
        self.news.take()
    }

    fn has_plan(&self) -> bool {
        self.curve().has_plan()
    }
}

impl Survey {
    pub fn new(request: LotRequest, lane: usize, meter: Rc<Meter>) -> Self {
        let curve = MaterialCurve::new(request);
        let (heard, news) = Default::default();
        Self {
            request: Arc::clone(&curve.request),
            lane,
            meter,
            curve: RefCell::new(curve),
            heard,
            news,
        }
    }

    /// Must not be held over a pause.
    pub fn curve(&self) -> Ref<'_, MaterialCurve> {
        self.curve.borrow()
    }

    /// The work of a first look at a length.
    pub fn glance(&self) -> u64 {
        LONGEST_GLANCE.min(GLANCE + GLANCE_PER_ROW * self.request.lot.parts.len() as u64)
    }

    /// Runs `auto` on stock of these lengths, the longest first, from the best known plan that suits them. Returns its
    /// plan on as many lengths as are allowed, or nothing if the owned stock ran out before the parts that need it did.
    pub async fn probe(
        &self,
        lengths: &[Length],
        patience: Patience,
        random: &mut Random,
    ) -> Option<FittedPlan> {
        // A probe may be over before its solver has paused once.
        self.meter.pause_if_due().await;
        let (start, options) = (
            self.meter.spent(),
            Options {
                seed: random.seed(),
                ..Options::default()
            },
        );
        let context = Context::new(
            Arc::new(self.problem(lengths)),
            0,
            &options,
            Rc::clone(&self.meter),
        );
        let to_beat = self
            .curve()
            .best_of(lengths.len())
            .map_or(u128::MAX, |best| best.solution.objective.cost.0);
        head_start::offer(&self.curve(), lengths, &context);

        let mut search = pin!(solve::search(&context, &options));
        let mut noted = (0, None);
        let best = loop {
            let has_ended = self
                .meter
                .within(MILLISECOND / 4, search.as_mut())
                .await
                .is_some();
            let spent = self.meter.spent() - start;
            let is_enough = match patience {
                Patience::Until(work) => spent >= work || context.is_proven(),
                Patience::WhileHopeful(work) => {
                    spent >= work || context.is_proven() || context.lower_bound().cost.0 >= to_beat
                }
                Patience::ToTheEnd(work) => spent >= work,
            };
            let Some(best) = context.incumbent() else {
                continue;
            };
            if has_ended || is_enough {
                break best;
            }
            // Time may run out before a long probe ends.
            let is_due = spent > noted.0 + 2 * self.glance() && noted.1 != Some(best.objective);
            if is_due && best.objective.is_complete() {
                self.note(&context.problem, lengths, &best.layouts);
                noted = (self.meter.spent() - start, Some(best.objective));
            }
        };
        let is_complete = best.objective.is_complete();
        let plan = is_complete.then(|| self.note(&context.problem, lengths, &best.layouts));
        if let [length] = *lengths {
            self.sound(length, &context, &best, self.meter.spent() - start);
        }
        if self.request.grid.lengths().eq(lengths.iter().copied()) {
            self.tell(Findings {
                floor: context.lower_bound().cost.0,
                ..Findings::default()
            });
        }
        plan
    }

    pub fn problem(&self, lengths: &[Length]) -> Problem {
        self.meter
            .charge(WORK_PER_ROW * (self.request.lot.parts.len() as u64 + 10));
        self.request.problem(lengths)
    }

    /// Puts a plan on the curve, shortened to what its patterns need: on one length, and on as many more as are allowed.
    /// Returns the last of those. `probed` are the lengths of `problem`.
    pub fn note(&self, problem: &Problem, probed: &[Length], layouts: &[Layout]) -> FittedPlan {
        let need = |layout: &Layout| {
            is_bought(layout, probed).then(|| self.request.holding_block(problem, &layout.block))
        };
        let needs: Vec<Option<Length>> = layouts.iter().map(need).collect();
        let bought: Vec<(Length, u64)> = layouts
            .iter()
            .zip(&needs)
            .filter_map(|(layout, &need)| Some((need?, layout.count)))
            .collect();
        let plan = |sizes: usize| {
            let mut lengths = best_lengths(&bought, sizes);
            if lengths.is_empty() {
                // A plan that buys nothing suits every length.
                lengths.push(self.request.shortest);
            }
            let layouts = layouts
                .iter()
                .zip(&needs)
                .map(|(layout, &need)| head_start::moved_to(&lengths, layout, need, probed.len()));
            let solution = Arc::new(Solution::new(&self.problem(&lengths), layouts.collect()));
            self.meter.charge(WORK_PER_PIECE * solution.pieces);
            let plan = FittedPlan {
                lengths,
                solution,
                lane: self.lane,
            };
            self.tell(Findings {
                plans: vec![plan.clone()],
                ..Findings::default()
            });
            plan
        };
        (2..=self.request.sizes).fold(plan(1), |_, sizes| plan(sizes))
    }

    /// Puts a plan for the lot's own stock on the curve, unless there is nothing new in it.
    pub fn note_present(&self, plan: PresentPlan) {
        let is_known = self.curve().present.as_ref().is_some_and(|known| {
            known.solution.rank() <= plan.solution.rank()
                && known.bound.join(plan.bound) == known.bound
        });
        if !is_known {
            self.tell(Findings {
                present: Some(plan),
                ..Findings::default()
            });
        }
    }

    fn sound(&self, length: Length, context: &Context, best: &Solution, work: u64) {
        let problem = &context.problem;
        let bound = context.lower_bound();
        let sounding = Sounding {
            fewest: if bound.missing > Measure::ZERO {
                NO_PLAN
            } else {
                bound.cost.0.div_ceil(problem.bins[LONGEST_BIN].cost.0)
            },
            used: if best.objective.is_complete() {
                length_used(problem, length, &best.layouts)
            } else {
                NO_PLAN
            },
            work: work
                + self
                    .curve()
                    .soundings
                    .get(&length)
                    .map_or(0, |earlier| earlier.work),
        };
        self.tell(Findings {
            soundings: vec![(length, sounding)],
            ..Findings::default()
        });
    }

    fn tell(&self, findings: Findings) {
        self.curve.borrow_mut().add(&findings);
        let mut news = self.news.borrow_mut();
        let news = news.get_or_insert_default();
        news.plans.extend(findings.plans);
        news.soundings.extend(findings.soundings);
        news.floor = news.floor.max(findings.floor);
        if findings.present.is_some() {
            news.present.clone_from(&self.curve().present);
        }
    }
}

/// The length of the boards that are bought, with the emptiest counted only as far as it is filled.
fn length_used(problem: &Problem, length: Length, layouts: &[Layout]) -> u128 {
    let bought = || layouts.iter().filter(|layout| is_bought(layout, &[length]));
    let measure = |layout: &Layout| layout.block.measure(problem);
    let Some(emptiest) = bought().map(measure).min() else {
        return 0;
    };
    let count: u64 = bought().map(|layout| layout.count).sum();
    let parts: Measure = bought().map(|layout| measure(layout) * layout.count).sum();
    let filled = emptiest.to_f64() * count as f64 / parts.to_f64();
    ((count as f64 - 1.0 + filled) * length.0 as f64) as u128
}
