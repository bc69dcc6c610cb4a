//! Lets the solvers' runners search for advice as they search for plans. The curve is the record of
//! a lot's best results, and each lane is a [`Prober`] that runs the chosen method.

use std::rc::Rc;
use std::sync::Arc;

use super::curve::{CurveUpdate, MaterialCurve};
use super::lot_request::LotRequest;
use super::method::AdviseMethod;
use super::prober::Prober;
use super::{auto, bisection, present, strips};
use crate::solve::{BestKnown, Meter, Options, Random, SearchFuture};

impl BestKnown for MaterialCurve {
    type Update = CurveUpdate;
    type Lane = Prober;

    /// The paper's methods follow one fixed course, so a second lane would only repeat the first.
    fn uses_many_lanes(&self) -> bool {
        self.request.method == AdviseMethod::Auto
    }

    fn start(
        &self,
        lane: usize,
        options: &Options,
        meter: Rc<Meter>,
    ) -> (Rc<Prober>, SearchFuture) {
        let prober = Rc::new(Prober::new(LotRequest::clone(&self.request), lane, meter));
        let search = run_lane(Rc::clone(&prober), options.effort, options.seed);
        (prober, Box::pin(search))
    }

    fn record(&mut self, update: &CurveUpdate) {
        self.add(update);
    }

    fn snapshot(&self) -> CurveUpdate {
        CurveUpdate {
            plans: self.plans().cloned().collect(),
            probes: self.probes.clone().into_iter().collect(),
            mix_lower_bound: self.mix_lower_bound,
            present: self.present.clone(),
        }
    }

    fn prune(&self, update: &mut CurveUpdate) {
        update.plans.retain(|new| {
            self.plans()
                .any(|kept| Arc::ptr_eq(&kept.solution, &new.solution))
        });
    }

    /// The caller needs only an estimate, so any plan on the curve will do. If the advice is to be
    /// compared with the present stock, the lot counts as having no plan until that has one too.
    fn pieces_listed(&self) -> Option<u64> {
        let advised = self.plans().next()?.solution.pieces;
        if self.request.use_stock {
            Some(advised + self.present.as_ref()?.solution.pieces)
        } else {
            Some(advised)
        }
    }
}

async fn run_lane(prober: Rc<Prober>, effort: Option<u64>, seed: u64) {
    let mut random = Random::new(seed, prober.lane);
    let length_search = async {
        match prober.request.method {
            AdviseMethod::Auto => auto::search(&prober, effort, &mut random).await,
            AdviseMethod::Strips => strips::search(&prober, &mut random).await,
            AdviseMethod::Search => bisection::search(&prober, &mut random).await,
        }
    };
    if prober.request.use_stock {
        present::plan_beside(&prober, seed, length_search).await;
    } else {
        length_search.await;
    }
}
