//! Keeps an embedded planner and the page around it in step.

use std::rc::Rc;

use yew::prelude::*;

use super::Search;
use crate::app::components::Page;
use crate::app::services::planner::Phase;
use crate::app::state::{Action, State, as_job_file};
use crate::export::ShoppingList;
use crate::model::JobFile;

#[hook]
pub fn use_host(page: &Page, state: &State, search: &Search, given: Option<Rc<(String, JobFile)>>) {
    use_action_on_change(page, page.terms.clone(), Action::SetTerms);
    use_action_on_change(page, given, |given| {
        Action::Give(given.0.clone(), given.1.clone())
    });

    let host = Some(page.host.clone()).filter(|_| page.is_embedded());
    // A job that is set again is told again, though it be the same.
    let order = (state.id.clone(), Rc::clone(&state.order));
    use_effect_with((host.clone(), order.clone()), |(host, (_, order))| {
        host.iter()
            .for_each(|host| host.order_changed(&as_job_file(order).to_json()));
    });

    let is_final = !matches!(search.run.phase, Some(Phase::Searching(_)));
    // New terms reach the page a moment before the order follows them.
    let planned = search.current().filter(|_| state.terms == page.terms);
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
        failure
            .iter()
            .for_each(|(host, reason)| host.search_failed(reason))
    });
}

/// The state began with the first value.
#[hook]
fn use_action_on_change<T: Clone + PartialEq + 'static>(
    page: &Page,
    value: Option<T>,
    action: fn(T) -> Action,
) {
    let (is_first, dispatcher) = (use_mut_ref(|| true), page.dispatcher.clone());
    use_effect_with(value, move |value| {
        let is_first = is_first.replace(false);
        value
            .clone()
            .filter(|_| !is_first)
            .into_iter()
            .for_each(|value| dispatcher.dispatch(action(value)));
    });
}
