//! The order's faults, looked up by field.

use std::collections::BTreeMap;

use crate::messages::{Locale, Message};
use crate::model::InputError;

#[derive(Clone, Default, PartialEq)]
pub struct Faults {
    by_field: BTreeMap<String, Message>,
    first_field: String,
}

impl Faults {
    pub fn new(error: Option<&InputError>) -> Self {
        let faults = || error.iter().flat_map(|error| &error.faults);
        Self {
            by_field: faults()
                .map(|fault| (fault.field.clone(), fault.cause.clone()))
                .collect(),
            first_field: faults()
                .next()
                .map(|fault| fault.field.clone())
                .unwrap_or_default(),
        }
    }

    /// The faults of one lot or row, so that the others need not be drawn again when these change.
    pub fn within(&self, prefix: &str) -> Self {
        let from_prefix = self
            .by_field
            .range(prefix.to_owned()..)
            .take_while(|(field, _)| field.starts_with(prefix));
        Self {
            by_field: from_prefix
                .map(|(field, cause)| (field.clone(), cause.clone()))
                .collect(),
            ..Self::default()
        }
    }

    pub fn of(&self, field: &str, locale: &Locale) -> Option<String> {
        self.by_field.get(field).map(|cause| locale.text(cause))
    }

    pub fn first_field(&self) -> String {
        self.first_field.clone()
    }

    pub fn count(&self) -> usize {
        self.by_field.len()
    }

    /// Whether the order is only unfinished, and nothing in it is wrong.
    pub fn are_only_gaps(&self) -> bool {
        self.by_field.values().all(is_gap)
    }

    pub fn is_gap_at(&self, field: &str) -> bool {
        self.by_field.get(field).is_some_and(is_gap)
    }
}

fn is_gap(cause: &Message) -> bool {
    matches!(
        &*cause.id,
        "no-parts" | "no-stock" | "size-missing" | "material-missing"
    )
}
