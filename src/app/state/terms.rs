//! What a supplier's page has set for the planner that it embeds.

use std::rc::Rc;

use crate::model::{Catalogue, JobFile, Unit};

#[derive(Clone, Default, PartialEq)]
pub struct Terms {
    pub catalogue: Option<Rc<Catalogue>>,
    pub is_locked: bool,
    pub unit: Option<Unit>,
    pub currency: String,
    /// Left out, there is a button wherever there is a catalogue. Empty, there is none.
    pub submit_label: Option<String>,
}

// No entry is NaN. With this, an `Rc` that is compared with itself looks no further.
impl Eq for Terms {}

impl Terms {
    /// The catalogue, if customers enter only parts.
    pub fn lock(&self) -> Option<&Catalogue> {
        self.catalogue.as_deref().filter(|_| self.is_locked)
    }

    pub fn blank_job(&self) -> JobFile {
        let unit = self
            .unit
            .or(self.catalogue.as_ref().map(|catalogue| catalogue.unit));
        JobFile {
            unit: unit.unwrap_or_default(),
            ..JobFile::default()
        }
    }

    /// A catalogue's prices are in its own currency, whatever the page says.
    pub fn currency(&self) -> &str {
        self.catalogue
            .iter()
            .map(|catalogue| &catalogue.currency)
            .find(|code| !code.is_empty())
            .unwrap_or(&self.currency)
    }
}
