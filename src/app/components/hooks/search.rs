//! Keeps a plan coming for the order as it stands.

use std::rc::Rc;

use yew::prelude::*;

use super::run::{Run, use_run};
use crate::advise::Proposal;
use crate::app::services::requests::PlanRequest;
use crate::app::state::State;
use crate::model::{Job, Plan};
use crate::solve::Options;

#[derive(Clone, PartialEq)]
pub struct Search {
    pub run: Run,
    /// The latest plan, with the job that it is for.
    pub shown: Option<(Rc<Job>, Rc<Plan>)>,
    /// Whether `shown` is a plan for the order as it stands.
    pub is_current: bool,
}

/// `order` is `None` while it has faults. The last plan stays in view then, unless it is another job's.
#[hook]
pub fn use_search(order: Option<(Rc<Job>, Options)>, head_start: Option<Rc<Proposal>>, state: &State) -> Search {
    // A new name needs no new search.
    let nameless = use_memo(order.clone(), |order| {
        order.as_ref().map(|(job, options)| (Rc::new(job.without_names()), options.clone()))
    });
    let (run, plan) = use_run(nameless.as_ref().clone().map(|(job, options)| PlanRequest { job, options, head_start }));

    let shown = use_mut_ref(|| None);
    let current = order.map(|(job, _)| job).zip(plan);
    let is_current = current.is_some();
    let last_id = use_mut_ref(String::new);
    if last_id.replace(state.id.clone()) != state.id || is_current || state.order.lots.is_empty() {
        shown.replace(current);
    }
    Search { run, shown: shown.borrow().clone(), is_current }
}
