//! The papers' two orders, which `?example=NAME` opens.

use crate::messages::message;
use crate::model::{InputError, JobFile};

pub fn named(name: &str) -> Result<JobFile, InputError> {
    match name {
        "house" => JobFile::from_json(include_bytes!("../../../www/examples/house.json")),
        "panels" => JobFile::from_json(include_bytes!("../../../www/examples/panels.json")),
        _ => Err(InputError::new("", message!("unknown-example"))),
    }
}
