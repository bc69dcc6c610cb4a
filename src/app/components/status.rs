//! The line above a search's result: searching, finished, or what is in the way.

use yew::prelude::*;

use super::Page;
use super::hooks::Run;
use crate::app::services::planner::Phase;
use crate::messages::say;

pub fn button(label: String, action: &Callback<()>) -> Html {
    html! { <button onclick={action.reform(|_| ())}>{label}</button> }
}

/// `idle` is the text and the action for when there is nothing to search for. `remark` follows the
/// text.
pub fn status(
    page: &Page,
    run: &Run,
    has_answer: bool,
    idle: (String, Html),
    remark: Option<String>,
) -> Html {
    let stop = button(say!(page, "stop"), &run.stop);
    let again = button(say!(page, "search-again"), &run.again);
    let failure = run
        .phase
        .and_then(Phase::failure)
        .map(|failure| page.text(&failure));
    let has_failed = failure.is_some();
    let (text, action) = match run.phase {
        None => idle,
        Some(Phase::Searching(_)) if has_answer => (say!(page, "searching-better"), stop),
        Some(Phase::Searching(_)) => (say!(page, "searching"), stop),
        Some(Phase::Finished) => (say!(page, "finished"), Html::default()),
        Some(Phase::Stopped) if has_answer => (say!(page, "stopped"), again),
        Some(Phase::Stopped) => (say!(page, "stopped-early"), again),
        Some(Phase::WorkersFailed) => (failure.unwrap_or_default(), again),
        Some(Phase::CheckFailed) => (failure.unwrap_or_default(), Html::default()),
    };
    html! {
        <>
            <div class={classes!("status", has_failed.then_some("failed"))}>
                <p role="status">
                    {text}
                    if let Some(remark) = remark {
                        {" "}<strong>{remark}</strong>
                    }
                </p>
                if let Some(Phase::Searching(done)) = run.phase {
                    <progress value={format!("{done:.3}")} aria-label={say!(page, "searching")} />
                }
                {action}
            </div>
            if run.lost_a_worker && !has_failed {
                <p class="notice" role="alert">{say!(page, "worker-replaced")}</p>
            }
        </>
    }
}
