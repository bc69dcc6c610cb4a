//! A plan that was printed, exported or taken to the saw, with the order as it was then. This is a
//! saved format.

use std::error::Error;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::check::check;
use crate::model::{Job, JobFile, Plan};

#[derive(Serialize, Deserialize)]
pub struct KeptPlan {
    pub order: JobFile,
    pub plan: Rc<Plan>,
}

impl KeptPlan {
    /// Reads and checks a kept plan, and returns it with its job, from which the names are removed.
    /// The error says why the plan must not be cut: it cannot be read, or it fails this release's
    /// checks, which may be stricter than those that it was kept under.
    pub fn read(text: &str) -> Result<(Self, Job), Box<dyn Error>> {
        let kept: Self = serde_json::from_str(text)?;
        let job = kept.order.validate()?.without_names();
        check(&job, &kept.plan)?;
        Ok((kept, job))
    }

    pub fn text(&self) -> String {
        serde_json::to_string(self).expect("an order and a plan hold nothing that JSON cannot")
    }
}
