//! Says that a job's kept plan fails the checks, as one from an earlier release or from a link may.

use std::rc::Rc;

use yew::prelude::*;

use super::notice::Notice;
use super::use_page;
use crate::app::services::files;
use crate::app::services::store::Attachment;
use crate::app::state::KeptPlan;
use crate::messages::say;

#[derive(PartialEq, Properties)]
pub struct Properties {
    /// The id that the plan and its ticks are attached to: the job's, or the one that they were set
    /// aside under.
    pub owner: String,
    /// The plan with its order, as it is stored.
    pub text: Rc<str>,
    pub job_name: String,
}

/// It is shown for as long as the plan is stored, and only its own button deletes that.
#[component]
pub fn RefusedPlan(properties: &Properties) -> Html {
    let page = use_page();
    let reason = use_memo(Rc::clone(&properties.text), |text| {
        KeptPlan::read(text).err().map(|error| error.to_string())
    });
    let save = {
        let text = Rc::clone(&properties.text);
        let stem = files::stem(&page, &properties.job_name);
        let name = say!(page, "refused-plan-file", job = stem) + ".json";
        move |_| _ = files::save(&name, "application/json", text.as_bytes())
    };
    let delete = {
        let page = page.clone();
        let ids = [Attachment::Plan, Attachment::Ticks].map(|kind| kind.id(&properties.owner));
        move |_| {
            Notice::of_change(&page, &ids, say!(page, "refused-plan-deleted"), || {
                for id in &ids {
                    page.store.delete(id);
                }
            });
        }
    };
    html! {
        <div class="notice banner with-choices" role="alert">
            <div>
                <p>{say!(page, "plan-refused")}</p>
                if let Some(reason) = &*reason {
                    <details>
                        <summary>{say!(page, "refusal-reason")}</summary>
                        <p lang="en">{reason}</p>
                    </details>
                }
            </div>
            <button onclick={save}>{say!(page, "save-refused-plan")}</button>
            <button onclick={delete}>{say!(page, "delete-refused-plan")}</button>
        </div>
    }
}
