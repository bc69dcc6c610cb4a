//! Keeps the workers on a request as it changes.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::app::services::planner::{Phase, Planner, Progress};
use crate::app::services::requests::Request;

/// A pause in typing this long starts the search. The first search does not wait.
const TYPING_PAUSE_MILLISECONDS: u32 = 250;

/// How the search for the present request stands, and its two buttons.
#[derive(Clone, PartialEq)]
pub struct Run {
    /// `None` while there is no request.
    pub phase: Option<Phase>,
    pub lost_a_worker: bool,
    pub stop: Callback<()>,
    pub again: Callback<()>,
}

/// Searches for `request`. Returns how that stands, and the latest answer for the same order.
#[hook]
pub fn use_run<R: Request>(request: Option<R>) -> (Run, Option<R::Answer>) {
    let latest = use_state(|| None::<Progress<R>>);
    let planner = use_memo((), |()| {
        let latest = latest.setter();
        // Drawing up a large plan and showing it are each long enough to be a task of their own.
        // Timers may overtake each other, so each shows whatever is newest by then.
        let newest = Rc::new(Cell::new(None));
        Planner::new(Callback::from(move |progress| {
            newest.set(Some(progress));
            let latest = latest.clone();
            let newest = Rc::clone(&newest);
            Timeout::new(0, move || {
                if let Some(progress) = newest.take() {
                    latest.set(Some(progress));
                }
            })
            .forget();
        }))
    });
    let dismissed = Rc::clone(&planner);
    use_effect_with((), |()| move || dismissed.dismiss());
    let start = {
        let planner = Rc::clone(&planner);
        let request = request.clone();
        Callback::from(move |()| {
            if let Some(request) = &request {
                planner.start(request.clone());
            }
        })
    };
    // This is a memo and not an effect, so that the first search does not wait for the order to be
    // drawn. The memo holds the timer, so the next request cancels it.
    let is_first = latest.is_none();
    let delayed = start.clone();
    use_memo(request.clone(), |_| {
        planner.cancel();
        if is_first {
            delayed.emit(());
            return None;
        }
        Some(Timeout::new(TYPING_PAUSE_MILLISECONDS, move || {
            delayed.emit(())
        }))
    });

    // What was found under other settings is still an answer for this order, but its search is not
    // this one.
    let of_this_order = latest.as_ref().filter(|latest| {
        request
            .iter()
            .any(|request| request.has_the_order_of(&latest.request))
    });
    let progress = of_this_order.filter(|latest| Some(&latest.request) == request.as_ref());
    let run = Run {
        phase: request.map(|_| progress.map_or(Phase::Searching(0.0), |progress| progress.phase)),
        lost_a_worker: progress.is_some_and(|progress| progress.lost_a_worker),
        stop: Callback::from(move |()| planner.stop()),
        again: start,
    };
    (run, of_this_order.and_then(|latest| latest.answer.clone()))
}
