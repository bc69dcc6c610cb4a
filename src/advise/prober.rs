//! Probes lengths with the ordinary solver, and records the results on the lot's curve.

use std::cell::{Cell, Ref, RefCell};
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;

use super::best_lengths::{Need, best_lengths};
use super::curve::{CurveUpdate, FittedPlan, MaterialCurve, PresentPlan, ProbeStats};
use super::lot_request::{LONGEST_BIN, LotRequest, is_bought};
use super::tuning::{probe, work};
use super::warm_start::{move_layout, offer_known_plans};
use crate::model::{Axis, Cost, Length};
use crate::solve::{
    self, BestKnown, Context, Lane, Layout, Measure, Meter, Options, Problem, Random, Solution,
};

/// This stands for the number of boards, or their total, at a length that leaves parts uncut. It is
/// worse than any real figure, yet small enough to be multiplied by a length.
pub const NO_PLAN: u128 = u64::MAX as u128;

/// What a method works with in one lane: its own copy of the curve, and the means to add to it.
pub struct Prober {
    pub request: Arc<LotRequest>,
    pub lane: usize,
    pub meter: Rc<Meter>,
    curve: RefCell<MaterialCurve>,
    /// The revision that the lanes' shared curve had when this lane last copied it.
    copied_revision: Cell<u64>,
    /// What this lane has found since its runner last asked.
    unsent: RefCell<Option<CurveUpdate>>,
}

/// Says when a probe stops. Under every rule, it stops once it has spent the work that is given,
/// but never before it has a solution.
#[derive(Clone, Copy)]
pub enum StopWhen {
    /// It also stops once its plan is proven to take the least material for its lengths.
    Proven(u64),
    /// It also stops then, or once its lower bound shows that its lengths cannot beat the best.
    ProvenOrBeaten(u64),
    /// It goes on after the proof, while the solver tidies the plan for larger offcuts and fewer
    /// cuts.
    Tidied(u64),
}

impl StopWhen {
    /// This stops a probe at its first solution.
    pub const FIRST_SOLUTION: Self = Self::Proven(0);

    fn is_met(self, spent: u64, context: &Context, cost_to_beat: Cost) -> bool {
        match self {
            Self::Proven(work) => spent >= work || context.is_proven(),
            Self::ProvenOrBeaten(work) => {
                spent >= work || context.is_proven() || context.lower_bound().cost >= cost_to_beat
            }
            Self::Tidied(work) => spent >= work,
        }
    }
}

impl Lane<MaterialCurve> for Prober {
    fn catch_up(&self, shared: &MaterialCurve) {
        if self.copied_revision.get() != shared.revision {
            self.copied_revision.set(shared.revision);
            self.curve.replace(shared.clone());
        }
    }

    fn take_update(&self) -> Option<CurveUpdate> {
        self.unsent.take()
    }

    fn has_plan(&self) -> bool {
        self.curve().has_plan()
    }
}

impl Prober {
    pub fn new(request: LotRequest, lane: usize, meter: Rc<Meter>) -> Self {
        let curve = MaterialCurve::new(request);
        Self {
            request: Arc::clone(&curve.request),
            lane,
            meter,
            curve: RefCell::new(curve),
            copied_revision: Cell::new(0),
            unsent: RefCell::new(None),
        }
    }

    /// Borrows the curve. The borrow must end before any `await`, because the runner may replace
    /// the curve while the search is paused.
    pub fn curve(&self) -> Ref<'_, MaterialCurve> {
        self.curve.borrow()
    }

    /// Returns the work of a first look at a length, which grows with the lot.
    pub fn short_probe_work(&self) -> u64 {
        let rows = self.request.lot.parts.len() as u64;
        let work = probe::SHORT_BASE_WORK + probe::SHORT_WORK_PER_ROW * rows;
        work.min(probe::SHORT_MAX_WORK)
    }

    /// Runs the solver on boards of these lengths, the longest first, and records what it finds.
    ///
    /// Returns its plan as [`record_plan`](Self::record_plan) does. There is none if some parts fit
    /// only the owned stock, and that ran out.
    pub async fn probe(
        &self,
        lengths: &[Length],
        stop_when: StopWhen,
        random: &mut Random,
    ) -> Option<FittedPlan> {
        // A probe may end before its solver has paused once, and a loop of such probes would never
        // give way to the runner.
        self.meter.pause_if_due().await;
        let start = self.meter.spent();
        let spent = || self.meter.spent() - start;

        let options = Options {
            seed: random.seed(),
            ..Options::default()
        };
        let problem = Arc::new(self.problem(lengths));
        let context = Context::new(problem, 0, &options, Rc::clone(&self.meter));
        let cost_to_beat = self
            .curve()
            .best_up_to(lengths.len())
            .map_or(Cost(u128::MAX), |best| best.solution.objective.cost);
        offer_known_plans(&self.curve(), lengths, &context);

        let mut search = pin!(solve::search(&context, &options));
        let record_interval = probe::SHORT_PROBES_PER_RECORD * self.short_probe_work();
        let mut recorded_at = 0;
        let mut recorded_objective = None;
        let solution = loop {
            let outcome = self.meter.within(probe::STEP_WORK, search.as_mut()).await;
            let Some(incumbent) = context.incumbent() else {
                continue;
            };
            if outcome.is_some() || stop_when.is_met(spent(), &context, cost_to_beat) {
                break incumbent;
            }
            // Time may run out before a long probe ends, so its gains are recorded on the way.
            let is_due = spent() > recorded_at + record_interval;
            let is_new = recorded_objective != Some(incumbent.objective);
            if is_due && is_new && incumbent.objective.is_complete() {
                self.record_plan(&context.problem, lengths, &incumbent.layouts);
                recorded_at = spent();
                recorded_objective = Some(incumbent.objective);
            }
        };

        let mut plan = None;
        if solution.objective.is_complete() {
            plan = Some(self.record_plan(&context.problem, lengths, &solution.layouts));
        }
        if let [length] = *lengths {
            self.record_stats(length, &context, &solution, spent());
        }
        // Every mix is a part of the whole grid, so a bound for the whole grid holds for them all.
        if self.request.grid.lengths().eq(lengths.iter().copied()) {
            self.record(CurveUpdate {
                mix_lower_bound: context.lower_bound().cost,
                ..CurveUpdate::default()
            });
        }
        plan
    }

    /// Makes the solver's problem for some lengths, and charges the meter for that.
    pub fn problem(&self, lengths: &[Length]) -> Problem {
        let rows = self.request.lot.parts.len() as u64 + work::PROBLEM_OVERHEAD_ROWS;
        self.meter.charge(work::PROBLEM_PER_ROW * rows);
        self.request.problem(lengths)
    }

    /// Shortens a plan's boards to what its patterns need, and records it. That is done once for
    /// each number of lengths that is allowed, and the plan for the largest number is returned.
    ///
    /// `layouts` are for `problem`, which was made for `probed_lengths`.
    pub fn record_plan(
        &self,
        problem: &Problem,
        probed_lengths: &[Length],
        layouts: &[Layout],
    ) -> FittedPlan {
        let needed_length = |layout: &Layout| {
            if !is_bought(layout, probed_lengths) {
                return None;
            }
            let span = layout.block.span(problem)[Axis::X];
            Some(self.request.length_for_span(problem, span))
        };
        let mut needs = Vec::new();
        for layout in layouts {
            if let Some(length) = needed_length(layout) {
                needs.push(Need {
                    length,
                    boards: layout.count,
                });
            }
        }

        let fit_and_record = |sizes: usize| {
            let mut lengths = best_lengths(&needs, sizes);
            if lengths.is_empty() {
                // A plan that buys nothing fits every length, so it goes under the shortest.
                lengths.push(self.request.shortest_single);
            }
            let moved = layouts
                .iter()
                .map(|layout| move_layout(layout, needed_length(layout), probed_lengths, &lengths))
                .collect();
            let solution = Arc::new(Solution::new(&self.problem(&lengths), moved));
            self.meter.charge(work::RANKING_PER_PIECE * solution.pieces);
            let plan = FittedPlan {
                lengths,
                solution,
                lane: self.lane,
            };
            self.record(CurveUpdate {
                plans: vec![plan.clone()],
                ..CurveUpdate::default()
            });
            plan
        };
        for sizes in 1..self.request.sizes {
            fit_and_record(sizes);
        }
        fit_and_record(self.request.sizes)
    }

    /// Records a plan for the present stock, unless neither it nor its bound is an improvement.
    pub fn record_present_plan(&self, plan: PresentPlan) {
        let is_known = self.curve().present.as_ref().is_some_and(|known| {
            known.solution.rank() <= plan.solution.rank()
                && known.bound.join(plan.bound) == known.bound
        });
        if !is_known {
            self.record(CurveUpdate {
                present: Some(plan),
                ..CurveUpdate::default()
            });
        }
    }

    /// Records what a probe of a single length has shown, and the work that it took.
    fn record_stats(&self, length: Length, context: &Context, solution: &Solution, work: u64) {
        let problem = &context.problem;
        let bound = context.lower_bound();
        // Owned stock is free and all boards cost the same, so a bound on cost is one on boards.
        let min_boards = if bound.missing > Measure::ZERO {
            NO_PLAN
        } else {
            bound.cost.0.div_ceil(problem.bins[LONGEST_BIN].cost.0)
        };
        let length_used = if solution.objective.is_complete() {
            length_used(problem, length, &solution.layouts)
        } else {
            NO_PLAN
        };
        let earlier_work = self
            .curve()
            .probes
            .get(&length)
            .map_or(0, |stats| stats.work);
        let stats = ProbeStats {
            min_boards,
            length_used,
            work: earlier_work + work,
        };
        self.record(CurveUpdate {
            probes: vec![(length, stats)],
            ..CurveUpdate::default()
        });
    }

    /// Adds results to this lane's curve, and keeps them to be sent to the other lanes.
    fn record(&self, update: CurveUpdate) {
        self.curve.borrow_mut().add(&update);
        let mut unsent = self.unsent.borrow_mut();
        let unsent = unsent.get_or_insert_default();
        unsent.plans.extend(update.plans);
        unsent.probes.extend(update.probes);
        unsent.mix_lower_bound = unsent.mix_lower_bound.max(update.mix_lower_bound);
        if update.present.is_some() {
            unsent.present.clone_from(&self.curve().present);
        }
    }
}

/// Returns the total length of a plan's boards, with the emptiest counted as only a fraction of a
/// board. That fraction is the area of its pieces over the mean area of the pieces on a board.
fn length_used(problem: &Problem, length: Length, layouts: &[Layout]) -> u128 {
    let bought = || layouts.iter().filter(|layout| is_bought(layout, &[length]));
    let area = |layout: &Layout| layout.block.measure(problem);
    let Some(emptiest_area) = bought().map(area).min() else {
        return 0;
    };
    let boards: u64 = bought().map(|layout| layout.count).sum();
    let total_area: Measure = bought().map(|layout| area(layout) * layout.count).sum();
    let fraction = emptiest_area.to_f64() * boards as f64 / total_area.to_f64();
    ((boards as f64 - 1.0 + fraction) * length.0 as f64) as u128
}
