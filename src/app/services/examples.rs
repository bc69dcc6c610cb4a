//! The papers' two orders, which `?example=NAME` opens.

use crate::messages::message;
use crate::model::{InputError, JobFile, PartFile};

/// The rows of parts in all the examples.
pub fn parts() -> Vec<PartFile> {
    let examples = ["house", "panels"].into_iter().flat_map(named);
    let lots = examples.flat_map(|example| example.lots);
    lots.flat_map(|lot| lot.parts).collect()
}

pub fn named(name: &str) -> Result<JobFile, InputError> {
    match name {
        "house" => JobFile::from_json(include_bytes!("../../../www/examples/house.json")),
        "panels" => JobFile::from_json(include_bytes!("../../../www/examples/panels.json")),
        _ => Err(InputError::new("", message!("unknown-example"))),
    }
}
