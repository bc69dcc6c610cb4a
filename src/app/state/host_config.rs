//! What a supplier's page has set for the planner that it embeds.

use std::rc::Rc;

use crate::model::{Catalogue, Entry, JobFile, LotFile, PartFile, Unit};

#[derive(Clone, Default, PartialEq)]
pub struct HostConfig {
    pub catalogue: Option<Rc<Catalogue>>,
    pub is_locked: bool,
    pub unit: Option<Unit>,
    pub currency: String,
    /// The text of the button that submits the order. With `None` there is a button wherever there
    /// is a catalogue, and with an empty text there is none.
    pub submit_label: Option<String>,
}

// No entry is NaN, so `Eq` holds. It lets an `Rc` that is compared with itself skip the catalogue.
impl Eq for HostConfig {}

impl HostConfig {
    /// The catalogue, if it is locked, so that customers enter only parts.
    pub fn lock(&self) -> Option<&Catalogue> {
        self.catalogue.as_deref().filter(|_| self.is_locked)
    }

    /// Whether parts may have a reference and a note. A shop may check orders with a release that
    /// refuses those fields, so its catalogue has to ask for them.
    pub fn admits_references(&self) -> bool {
        self.catalogue.iter().all(|catalogue| catalogue.references)
    }

    /// Whether a lot may have a thickness. A catalogue asks for that field by using it.
    pub fn admits_thickness(&self) -> bool {
        let has_thickness = |material: &LotFile| !material.thickness.is_blank();
        self.catalogue
            .iter()
            .all(|catalogue| catalogue.materials.iter().any(has_thickness))
    }

    /// Takes the fields that are not admitted out of what a customer opens or imports. A part's
    /// reference and note join its name, so that they still reach the label.
    pub fn remove_unasked_fields(&self, job: &mut JobFile) {
        let admits_thickness = self.admits_thickness();
        for lot in &mut job.lots {
            if !admits_thickness {
                lot.thickness = Entry::Blank;
            }
            if !self.admits_references() {
                for part in &mut lot.parts {
                    move_details_into_name(part);
                }
            }
        }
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

fn move_details_into_name(part: &mut PartFile) {
    let texts = [&mut part.name, &mut part.reference, &mut part.note];
    let mut texts = Vec::from(texts.map(std::mem::take));
    texts.retain(|text| !text.trim().is_empty());
    part.name = texts.join(" · ");
}
