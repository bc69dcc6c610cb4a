//! Keeps an embedded planner and the page around it in step.

use std::rc::Rc;

use yew::prelude::*;

use super::search::Search;
use crate::app::components::Page;
use crate::app::services::planner::Phase;
use crate::app::state::{Action, State, as_job_file};
use crate::export::ShoppingList;
use crate::model::JobFile;

/// A job that the host page has set.
#[derive(PartialEq)]
pub struct GivenJob {
    /// The id is new each time, so that setting the same job again still opens it.
    pub id: String,
    pub job: JobFile,
}

#[hook]
pub fn use_host(page: &Page, state: &State, search: &Search, given: Option<Rc<GivenJob>>) {
    use_action_on_change(page, page.host_config.clone(), Action::SetHostConfig);
    use_action_on_change(page, given, |given| {
        Action::Give(given.id.clone(), given.job.clone())
    });

    let host = Some(page.host.clone()).filter(|_| page.is_embedded());
    // The id is a dependency too, so that a job which is set again is reported again.
    let order = (state.id.clone(), Rc::clone(&state.order));
    use_effect_with((host.clone(), order.clone()), |(host, (_, order))| {
        if let Some(host) = host {
            host.order_changed(&as_job_file(order).to_json());
        }
    });

    let is_final = !matches!(search.run.phase, Some(Phase::Searching(_)));
    // A new configuration reaches the page a moment before the order follows it, and a plan from
    // that moment must not be reported.
    let planned = search
        .current()
        .filter(|_| state.host_config == page.host_config);
    use_effect_with(
        (page.clone(), order, planned, is_final),
        |(page, (_, order), planned, is_final)| {
            if let Some(planned) = planned.as_ref().filter(|_| page.is_embedded()) {
                let list = ShoppingList::new(order, &planned.job, &planned.plan, page);
                page.host.plan_changed(
                    &as_job_file(order).to_json(),
                    &planned.named_plan().to_json(),
                    &list.to_json(),
                    *is_final,
                );
            }
        },
    );

    let failure = search
        .run
        .phase
        .and_then(Phase::failure)
        .map(|failure| page.text(&failure));
    use_effect_with(host.zip(failure), |failure| {
        if let Some((host, reason)) = failure {
            host.search_failed(reason);
        }
    });
}

/// Dispatches an action whenever `value` changes. The first value needs none, as the state began
/// with it.
#[hook]
fn use_action_on_change<T: Clone + PartialEq + 'static>(
    page: &Page,
    value: Option<T>,
    action: fn(T) -> Action,
) {
    let is_first = use_mut_ref(|| true);
    let dispatcher = page.dispatcher.clone();
    use_effect_with(value, move |value| {
        let is_first = is_first.replace(false);
        if !is_first && let Some(value) = value {
            dispatcher.dispatch(action(value.clone()));
        }
    });
}
