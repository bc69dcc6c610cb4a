//! Keeps a search going for the order as it stands.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::app::services::planner::{Phase, Planner, Progress};
use crate::model::{Job, Plan};
use crate::solve::Options;

/// A pause in typing this long starts the search. The first search does not wait.
const TYPING_PAUSE_MILLISECONDS: u32 = 250;

#[derive(Clone, PartialEq)]
pub struct Search {
    /// `None` while the order has faults.
    pub phase: Option<Phase>,
    pub lost_a_worker: bool,
    /// The latest plan, with the job that it is for.
    pub shown: Option<(Rc<Job>, Rc<Plan>)>,
    /// Whether `shown` is a plan for the order as it stands.
    pub is_current: bool,
    pub stop: Callback<()>,
    pub again: Callback<()>,
}

/// `request` is `None` while the order has faults. The last plan stays in view then, unless the order is blank.
#[hook]
pub fn use_search(request: Option<(Rc<Job>, Options)>, is_blank: bool) -> Search {
    let latest = use_state(|| None::<Progress>);
    let planner = use_memo((), |()| {
        let latest = latest.setter();
        Planner::new(Callback::from(move |progress| latest.set(Some(progress))))
    });
    let shown = use_mut_ref(|| None);

    // A new name needs no new search.
    let problem = use_memo(request.clone(), |request| {
        request.as_ref().map(|(job, options)| (Rc::new(job.without_names()), options.clone()))
    });
    let start = {
        let (planner, problem) = (Rc::clone(&planner), Rc::clone(&problem));
        Callback::from(move |()| {
            problem.as_ref().clone().into_iter().for_each(|(job, options)| planner.start(job, options))
        })
    };
    let pause = if latest.is_some() { TYPING_PAUSE_MILLISECONDS } else { 0 };
    let (searcher, delayed) = (Rc::clone(&planner), start.clone());
    use_effect_with(Rc::clone(&problem), move |_| {
        searcher.cancel();
        let timeout = Timeout::new(pause, move || delayed.emit(()));
        move || drop(timeout)
    });

    // A plan that was found under other settings is still a plan for this order, but its search is not this one.
    let (job, options) = problem.as_ref().as_ref().map(|(job, options)| (job, options)).unzip();
    let of_this_job = latest.as_ref().filter(|progress| Some(&progress.job) == job);
    let progress = of_this_job.filter(|progress| Some(&progress.options) == options);
    let plan = of_this_job.and_then(|progress| progress.plan.clone());
    let current = request.as_ref().map(|(job, _)| Rc::clone(job)).zip(plan);
    let is_current = current.is_some();
    if is_current || is_blank {
        shown.replace(current);
    }
    Search {
        phase: request.map(|_| progress.map_or(Phase::Searching(0.0), |progress| progress.phase)),
        lost_a_worker: progress.is_some_and(|progress| progress.lost_a_worker),
        shown: shown.borrow().clone(),
        is_current,
        stop: Callback::from(move |()| planner.stop()),
        again: start,
    }
}
