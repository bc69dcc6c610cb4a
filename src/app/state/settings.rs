//! The settings under "Advanced". They steer the search, and are no part of the order.

use std::time::Duration;

use crate::model::{Entry, InputError};
use crate::solve::{Method, Options};

const MOST_SECONDS: u64 = 86_400;
/// Whole numbers up to here are exact in JavaScript.
const LARGEST: u64 = 1_000_000_000_000_000;

/// The numbers are kept as they were typed, so that one which cannot be read stays in its field.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub method: Method,
    pub time: String,
    pub effort: String,
    pub seed: String,
    pub fewer_patterns: String,
}

impl Settings {
    pub fn new(seed: u32) -> Self {
        Self {
            method: Method::Auto,
            time: String::new(),
            effort: String::new(),
            seed: seed.to_string(),
            fewer_patterns: String::new(),
        }
    }

    pub fn options(&self) -> Result<Options, InputError> {
        let entry = |text: &String| Entry::typed(text.clone());
        let at = |field| move |cause| InputError::new(field, cause);
        Ok(Options {
            method: self.method,
            time: entry(&self.time)
                .amount(MOST_SECONDS)
                .map_err(at("time"))?
                .map(Duration::from_secs_f64),
            effort: entry(&self.effort).whole(LARGEST).map_err(at("effort"))?,
            seed: entry(&self.seed)
                .whole(LARGEST)
                .map_err(at("seed"))?
                .unwrap_or_default(),
            fewer_patterns: entry(&self.fewer_patterns)
                .amount(100)
                .map_err(at("fewerPatterns"))?,
            ..Options::default()
        })
    }
}
