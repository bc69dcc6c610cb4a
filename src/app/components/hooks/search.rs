//! Keeps a plan coming for the order as it stands.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::run::{Run, use_run};
use crate::advise::Proposal;
use crate::app::components::Page;
use crate::app::services::library::{Attachment, Contents, Record, Shelf};
use crate::app::services::requests::PlanRequest;
use crate::app::state::{State, as_job_file};
use crate::check::check;
use crate::draw::LotView;
use crate::messages::Catalogue;
use crate::model::{Job, JobFile, Plan};
use crate::solve::Options;

/// A checked plan, with the job that it is for.
#[derive(Clone)]
pub struct Planned {
    pub job: Rc<Job>,
    pub plan: Rc<Plan>,
}

impl Planned {
    pub fn views<'a>(&'a self, catalogue: &'a Catalogue) -> Vec<LotView<'a>> {
        LotView::all(&self.job, &self.plan, catalogue)
    }
}

// Both may be large, and neither is made anew without a reason.
impl PartialEq for Planned {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.job, &other.job) && Rc::ptr_eq(&self.plan, &other.plan)
    }
}

#[derive(Clone, PartialEq)]
pub struct Search {
    pub run: Run,
    /// The latest plan.
    pub shown: Option<Planned>,
    /// Whether `shown` is a plan for the order as it stands.
    pub is_current: bool,
    /// Whether it is the stored one, so that there is no search.
    pub is_kept: bool,
    /// Ends the search and stores its plan with the job. Another search may give another plan, which would match
    /// neither the paper, nor the labels, nor what has been cut.
    pub keep: Callback<()>,
}

impl Search {
    pub fn current(&self) -> Option<Planned> {
        self.shown.clone().filter(|_| self.is_current)
    }
}

/// This is a saved format.
#[derive(Serialize, Deserialize)]
struct Kept {
    order: JobFile,
    plan: Rc<Plan>,
}

/// `order` is `None` while it has faults. The last plan stays in view then, unless it is another job's.
#[hook]
pub fn use_search(
    page: &Page,
    state: &State,
    stored: &Contents,
    order: Option<(Rc<Job>, Options)>,
    head_start: Option<Rc<Proposal>>,
) -> Search {
    // A new name needs no new search.
    let nameless = use_memo(order.clone(), |order| {
        order.as_ref().map(|(job, options)| (Rc::new(job.without_names()), options.clone()))
    });
    let kept = use_memo(stored.attached(&state.id, Attachment::Plan), |text| {
        let Kept { order, plan } = serde_json::from_str(text.as_ref()?).ok()?;
        let job = order.validate().ok()?.without_names();
        check(&job, &plan).is_ok().then_some((job, plan))
    });
    let kept = kept.as_ref().as_ref().filter(|(job, _)| nameless.iter().any(|(own, _)| **own == *job));
    let request = nameless.as_ref().clone().filter(|_| kept.is_none());
    let (run, plan) = use_run(request.map(|(job, options)| PlanRequest { job, options, head_start }));

    let plan = kept.map(|(_, plan)| Rc::clone(plan)).or(plan);
    let current = order.zip(plan).map(|((job, _), plan)| Planned { job, plan });
    let keep = {
        let (library, id, order) = (page.library.clone(), state.id.clone(), Rc::clone(&state.order));
        let plan = current.as_ref().filter(|_| kept.is_none()).map(|current| Rc::clone(&current.plan));
        Callback::from(move |()| {
            let kept = plan.clone().map(|plan| Kept { order: as_job_file(&order), plan });
            if let Some(text) = kept.and_then(|kept| serde_json::to_string(&kept).ok()) {
                library.delete(&Attachment::Ticks.id(&id));
                library.put(Record::new(Attachment::Plan.id(&id), Shelf::Attachment, text));
            }
        })
    };
    let (shown, last_id, is_current) = (use_mut_ref(|| None), use_mut_ref(String::new), current.is_some());
    if last_id.replace(state.id.clone()) != state.id || is_current || state.order.lots.is_empty() {
        shown.replace(current);
    }
    Search { run, shown: shown.borrow().clone(), is_current, is_kept: kept.is_some(), keep }
}
