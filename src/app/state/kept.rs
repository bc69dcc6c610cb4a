//! A plan that was printed, exported or taken to the saw, with the order as it was then. This is a saved format.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::check::check;
use crate::model::{Job, JobFile, Plan};

#[derive(Serialize, Deserialize)]
pub struct Kept {
    pub order: JobFile,
    pub plan: Rc<Plan>,
}

impl Kept {
    /// With what the plan depends on of its job. `None` unless the plan passes the checker.
    pub fn read(text: &str) -> Option<(Self, Job)> {
        let kept: Self = serde_json::from_str(text).ok()?;
        let job = kept.order.validate().ok()?.without_names();
        check(&job, &kept.plan).is_ok().then_some((kept, job))
    }

    pub fn text(&self) -> String {
        serde_json::to_string(self).expect("an order and a plan hold nothing that JSON cannot")
    }
}
