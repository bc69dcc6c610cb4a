//! Keeps a plan coming for the order as it stands.

use std::rc::Rc;

use yew::prelude::*;

use super::run::{Run, use_run};
use crate::advise::Proposal;
use crate::app::components::Page;
use crate::app::components::notice::Notice;
use crate::app::services::fresh_id;
use crate::app::services::requests::PlanRequest;
use crate::app::services::store::{Attachment, Contents, Record, RecordKind};
use crate::app::state::{Edit, KeptPlan, State, as_job_file};
use crate::draw::LotView;
use crate::messages::{Locale, say};
use crate::model::{Job, Plan};
use crate::solve::Options;

/// A checked plan, with the job that it is for.
#[derive(Clone)]
pub struct Planned {
    pub job: Rc<Job>,
    pub plan: Rc<Plan>,
}

impl Planned {
    /// The plan with its lots' names filled in, as the search is given a job without names.
    pub fn named_plan(&self) -> Plan {
        let mut plan = Plan::clone(&self.plan);
        for (lot_plan, lot) in plan.lots.iter_mut().zip(&self.job.lots) {
            lot_plan.name.clone_from(&lot.name);
        }
        plan
    }

    pub fn views<'a>(&'a self, locale: &'a Locale) -> Vec<LotView<'a>> {
        LotView::all(&self.job, &self.plan, locale)
    }
}

// Job and plan may be large, and neither is made anew without a reason, so addresses are compared.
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
    /// Whether the job has a stored plan that fails the checks, and so is never shown.
    pub is_kept_refused: bool,
    /// Ends the search and stores its plan with the job. Another search may give another plan,
    /// which would match neither the paper, nor the labels, nor what has been cut.
    pub keep: Callback<()>,
    /// Brings back the order of a stored plan that is being cut, if the order has changed since.
    pub back_to_kept: Option<Callback<()>>,
}

impl Search {
    pub fn current(&self) -> Option<Planned> {
        self.shown.clone().filter(|_| self.is_current)
    }
}

/// `order` is `None` while it has faults. The last plan stays in view then, unless it is another
/// job's.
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
        order
            .as_ref()
            .map(|(job, options)| (Rc::new(job.without_names()), options.clone()))
    });
    let stored_plan = use_memo(stored.attached(&state.id, Attachment::Plan), |text| {
        KeptPlan::read(text.as_ref()?).ok()
    });
    let kept = stored_plan
        .as_ref()
        .as_ref()
        .filter(|(_, job)| nameless.iter().any(|(own, _)| **own == *job));
    let is_being_cut =
        stored_plan.is_some() && stored.attached(&state.id, Attachment::Ticks).is_some();
    let back_to_kept = (is_being_cut && kept.is_none()).then(|| {
        let stored_plan = Rc::clone(&stored_plan);
        page.edit(move |()| {
            let order = stored_plan
                .as_ref()
                .as_ref()
                .map(|(kept, _)| kept.order.clone());
            Edit::Restore(order.unwrap_or_default())
        })
    });
    let request = nameless.as_ref().clone().filter(|_| kept.is_none());
    let (run, plan) = use_run(request.map(|(job, options)| PlanRequest {
        job,
        options,
        head_start,
    }));

    let plan = kept.map(|(kept, _)| Rc::clone(&kept.plan)).or(plan);
    let current = order
        .zip(plan)
        .map(|((job, _), plan)| Planned { job, plan });
    let keep = {
        let page = page.clone();
        let id = state.id.clone();
        let order = Rc::clone(&state.order);
        let plan = current
            .as_ref()
            .filter(|_| kept.is_none())
            .map(|current| Rc::clone(&current.plan));
        Callback::from(move |()| {
            if let Some(plan) = &plan {
                let kept = KeptPlan {
                    order: as_job_file(&order),
                    plan: Rc::clone(plan),
                };
                keep(&page, &id, &kept);
            }
        })
    };
    let shown = use_mut_ref(|| None);
    let last_id = use_mut_ref(String::new);
    let is_current = current.is_some();
    if last_id.replace(state.id.clone()) != state.id || is_current || state.order.lots.is_empty() {
        shown.replace(current);
    }
    Search {
        run,
        shown: shown.borrow().clone(),
        is_current,
        is_kept: kept.is_some(),
        is_kept_refused: stored_plan.is_none()
            && stored.attached(&state.id, Attachment::Plan).is_some(),
        keep,
        back_to_kept,
    }
}

/// Stores a plan with its job. It replaces any earlier plan and that plan's ticks, unless the
/// checks refuse the earlier one: the user has not been able to see that, so it is set aside.
pub fn keep(page: &Page, job: &str, kept: &KeptPlan) {
    let plan_id = Attachment::Plan.id(job);
    let ticks_id = Attachment::Ticks.id(job);
    let text = kept.text();
    let replace = || {
        page.store.delete(&ticks_id);
        page.store.put(Record::new(
            plan_id.clone(),
            RecordKind::Attachment,
            text.clone(),
        ));
    };
    match page.store.get(&plan_id) {
        Some(earlier) if *earlier.text == text => {}
        Some(earlier) if KeptPlan::read(&earlier.text).is_err() => {
            set_aside(page, job);
            replace();
        }
        Some(_) if page.store.get(&ticks_id).is_some() => {
            let ids = [plan_id.clone(), ticks_id.clone()];
            Notice::of_change(page, &ids, say!(page, "ticks-replaced"), replace);
        }
        _ => replace(),
    }
}

fn set_aside(page: &Page, job: &str) {
    let owner = Attachment::refused_prefix(job) + &fresh_id();
    for attachment in [Attachment::Plan, Attachment::Ticks] {
        if let Some(record) = page.store.get(&attachment.id(job)) {
            let id = attachment.id(&owner);
            page.store.put(Record { id, ..record });
        }
    }
}
