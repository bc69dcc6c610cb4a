//! The line above the plan: searching, finished, or what is in the way.

use yew::prelude::*;

use super::Properties;
use crate::app::components::Page;
use crate::app::services::planner::Phase;
use crate::messages::say;

pub fn view(page: &Page, Properties { search, faults, show_fault }: &Properties) -> Html {
    let button =
        |label: String, action: &Callback<()>| html! { <button onclick={action.reform(|_| ())}>{label}</button> };
    let (stop, again) = (button(say!(page, "stop"), &search.stop), button(say!(page, "search-again"), &search.again));
    let (text, action) = match search.phase {
        None if faults.are_only_gaps() => (say!(page, "plan-waiting"), button(say!(page, "show-fault"), show_fault)),
        None => (say!(page, "plan-blocked", count = faults.count()), button(say!(page, "show-fault"), show_fault)),
        Some(Phase::Searching(_)) if search.is_current => (say!(page, "searching-better"), stop),
        Some(Phase::Searching(_)) => (say!(page, "searching"), stop),
        Some(Phase::Finished) => (say!(page, "finished"), Html::default()),
        Some(Phase::Stopped) if search.is_current => (say!(page, "stopped"), again),
        Some(Phase::Stopped) => (say!(page, "stopped-early"), again),
        Some(Phase::WorkersFailed) => (say!(page, "workers-failed"), again),
        Some(Phase::CheckFailed) => (say!(page, "check-failed"), Html::default()),
    };
    let has_failed = matches!(search.phase, Some(Phase::WorkersFailed | Phase::CheckFailed));
    html! {
        <>
            <div class={classes!("status", has_failed.then_some("failed"))}>
                <p role="status">
                    {text}
                    if search.shown.is_some() && !search.is_current {
                        {" "}<strong>{say!(page, "plan-outdated")}</strong>
                    }
                </p>
                if let Some(Phase::Searching(done)) = search.phase {
                    <progress value={format!("{done:.3}")} aria-label={say!(page, "searching")} />
                }
                {action}
            </div>
            if search.lost_a_worker && !has_failed {
                <p class="notice" role="alert">{say!(page, "worker-replaced")}</p>
            }
        </>
    }
}
