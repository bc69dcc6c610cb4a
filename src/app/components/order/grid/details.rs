//! A part's reference and note. They are typed in the row's menu, so a table that has none stays
//! plain.

use yew::prelude::*;

use super::headings::heading;
use crate::app::components::Page;
use crate::app::components::controls::Input;
use crate::app::components::order::faults::Faults;
use crate::app::components::order::field::input;
use crate::app::state::{Column, Field, RowPlace};
use crate::messages::say;
use crate::model::PartFile;

#[derive(PartialEq)]
pub struct Details {
    reference: String,
    note: String,
}

impl Details {
    pub fn of(part: &PartFile) -> Self {
        Self {
            reference: part.reference.clone(),
            note: part.note.clone(),
        }
    }

    fn is_empty(&self) -> bool {
        self.reference.trim().is_empty() && self.note.trim().is_empty()
    }

    /// The line under the row. A click on it opens the menu.
    pub fn summary(&self, unfold: Callback<MouseEvent>) -> Html {
        html! {
            if !self.is_empty() {
                <button class="quiet details" tabindex="-1" onclick={unfold}>
                    <span class="reference">{self.reference.trim()}</span>
                    <span>{self.note.trim()}</span>
                </button>
            }
        }
    }

    /// The inputs in the menu. A shop that has not asked for references would refuse an order that
    /// has one.
    pub fn fields(&self, page: &Page, place: RowPlace) -> Html {
        let is_offered = page
            .host_config
            .iter()
            .all(|host_config| host_config.admits_references());
        let field = |column, text: &str, hint| {
            let field = Field::Cell(place, column);
            let input = input(page, field, heading(page, column), text, &Faults::default());
            Input { hint, ..input }.labelled()
        };
        html! {
            if is_offered || !self.is_empty() {
                <div class="fields two">
                    {field(Column::Reference, &self.reference, say!(page, "reference-hint"))}
                    {field(Column::Note, &self.note, say!(page, "note-hint"))}
                </div>
            }
        }
    }
}
