//! What the workers can be asked for: a plan, or advice on a stock length.

use std::rc::Rc;

use crate::advise::{AdviceRequest, MaterialCurve, Proposal};
use crate::check::CheckError;
use crate::model::{Job, Plan};
use crate::solve::{BestKnown, BestKnownPlan, Options, Scoreboard};
use crate::worker::protocol::{Packed, encode};

pub trait Request: Clone + PartialEq + 'static {
    type BestKnown: BestKnown;
    type Answer: Clone + PartialEq;

    /// The name of the program that the workers run.
    const PROGRAM: &str;

    /// The task that each worker is sent.
    fn task(&self) -> Packed;

    /// What the page keeps their reports in.
    fn scoreboard(&self) -> Scoreboard<Self::BestKnown>;

    fn answer(
        &self,
        scoreboard: &mut Scoreboard<Self::BestKnown>,
    ) -> Result<Option<Self::Answer>, CheckError>;

    /// Whether both are for the same order, so that what was found for the other holds for this
    /// too.
    fn has_the_order_of(&self, other: &Self) -> bool;
}

#[derive(Clone, PartialEq)]
pub struct PlanRequest {
    pub job: Rc<Job>,
    pub options: Options,
    /// The plan of an advised length. It was the best of many tries, which one more might not
    /// match.
    pub head_start: Option<Rc<Proposal>>,
}

impl Request for PlanRequest {
    type BestKnown = BestKnownPlan;
    type Answer = Rc<Plan>;

    const PROGRAM: &str = "worker";

    fn task(&self) -> Packed {
        encode(&(&self.job.lots, &self.options))
    }

    fn scoreboard(&self) -> Scoreboard<BestKnownPlan> {
        let mut scoreboard = Scoreboard::for_plans(&self.job.lots, &self.options);
        if let Some(proposal) = &self.head_start {
            scoreboard.start_from(&proposal.lot, &proposal.layouts);
        }
        scoreboard
    }

    fn answer(
        &self,
        scoreboard: &mut Scoreboard<BestKnownPlan>,
    ) -> Result<Option<Rc<Plan>>, CheckError> {
        Ok(scoreboard.plan(self.job.unit)?.map(Rc::new))
    }

    fn has_the_order_of(&self, other: &Self) -> bool {
        self.job == other.job
    }
}

impl Request for Rc<AdviceRequest> {
    type BestKnown = MaterialCurve;
    /// There is one curve for each lot.
    type Answer = Rc<[Rc<MaterialCurve>]>;

    const PROGRAM: &str = "adviser";

    fn task(&self) -> Packed {
        encode(self)
    }

    fn scoreboard(&self) -> Scoreboard<MaterialCurve> {
        AdviceRequest::scoreboard(self)
    }

    fn answer(
        &self,
        scoreboard: &mut Scoreboard<MaterialCurve>,
    ) -> Result<Option<Self::Answer>, CheckError> {
        Ok(scoreboard
            .has_every_plan()
            .then(|| scoreboard.best_known().cloned().map(Rc::new).collect()))
    }

    fn has_the_order_of(&self, other: &Self) -> bool {
        self == other
    }
}
