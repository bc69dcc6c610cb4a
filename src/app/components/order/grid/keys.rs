//! The keys and the paste of a spreadsheet.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::doubts::{ANSWER_STOPS, Review};
use crate::app::components::hooks::pasted_text;
use crate::app::components::importer::CutList;
use crate::app::components::order::shared_lot::SharedLot;
use crate::app::components::{Overlay, Page, use_page};
use crate::app::services::dom;
use crate::app::state::{Edit, RowEdit, RowPlace, Table, paste};

const PAGE_ROWS: usize = 15;
/// The `keyCode` of a key that an input method has taken.
const INPUT_METHOD_KEY: u32 = 229;

/// Whether a key is part of composing text, as in Japanese. WebKit ends the composition before it
/// reports the Enter that confirms it, so there only the key code tells.
fn is_for_input_method(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == INPUT_METHOD_KEY
}

pub struct Handlers {
    pub key: Callback<KeyboardEvent>,
    pub paste: Callback<Event>,
    pub point: Callback<PointerEvent>,
}

struct Keys {
    page: Page,
    lot: SharedLot,
    table: Table,
    review: Rc<Review>,
    /// The column in which a run of Tabs began. Enter goes back to it, one row down.
    start: Rc<Cell<Option<usize>>>,
}

/// The field that an event is in.
struct Target {
    field: Element,
    row: usize,
    column: usize,
}

#[hook]
pub fn use_handlers(lot: &SharedLot, table: Table, review: &Rc<Review>) -> Handlers {
    let keys = Rc::new(Keys {
        page: use_page(),
        lot: lot.clone(),
        table,
        review: Rc::clone(review),
        start: use_memo((), |()| Cell::new(None)),
    });
    let on_key = Rc::clone(&keys);
    let on_paste = Rc::clone(&keys);
    Handlers {
        key: Callback::from(move |event: KeyboardEvent| {
            if on_key.press(&event).is_some() {
                event.prevent_default();
            }
        }),
        paste: Callback::from(move |event: Event| {
            if on_paste.paste(&event).is_some() {
                event.prevent_default();
            }
        }),
        point: Callback::from(move |_| keys.start.set(None)),
    }
}

impl Keys {
    /// The last part of each field's name, from left to right.
    fn stops(&self, row: usize) -> Vec<&'static str> {
        let is_new = row >= self.table.of(&self.lot).count();
        let switch = self.table.switch(&self.lot, row).map(|_| "switch");
        let controls = switch.into_iter().chain(["banding"]).filter(|_| !is_new);
        let has_question = !self.review.questions_in(row).is_empty();
        self.table
            .columns(self.lot.kind)
            .iter()
            .map(|column| column.key())
            .chain(controls)
            .chain(ANSWER_STOPS.into_iter().filter(|_| has_question))
            .collect()
    }

    fn place(&self, row: usize) -> RowPlace {
        RowPlace {
            lot: self.lot.index,
            table: self.table,
            row,
        }
    }

    fn locate(&self, event: &Event) -> Option<Target> {
        let field: Element = event.target()?.dyn_into().ok()?;
        let name = field.get_attribute("name")?;
        let (row, stop) = name.rsplit_once('[')?.1.split_once("].")?;
        let row = row.parse().ok()?;
        let column = self.stops(row).iter().position(|own| *own == stop)?;
        Some(Target { field, row, column })
    }

    /// Handles a key, or returns `None` to leave it to the browser.
    fn press(&self, event: &KeyboardEvent) -> Option<()> {
        let Target { field, row, column } = self
            .locate(event)
            .filter(|_| !is_for_input_method(event) && !event.alt_key())?;
        let last = self.table.of(&self.lot).count();
        let columns = self.table.columns(self.lot.kind).len();
        let text = field
            .dyn_ref::<HtmlInputElement>()
            .filter(|_| column < columns);
        let end = text.map_or(0, |text| text.value().encode_utf16().count() as u32);
        let selection = text
            .and_then(|text| text.selection_start().ok()?.zip(text.selection_end().ok()?))
            .unwrap_or((0, 0));

        let is_control = event.ctrl_key() || event.meta_key();
        let is_shifted = event.shift_key();
        let key = event.key();
        let start = self.start.get();
        let shortcuts = [
            ("d", RowEdit::Duplicate),
            ("e", RowEdit::Toggle),
            ("Delete", RowEdit::Remove),
        ];
        if let Some((_, edit)) = shortcuts
            .into_iter()
            .find(|(own, _)| *own == key && is_control && !is_shifted)
        {
            if row >= last {
                return None;
            }
            self.page.apply(Edit::Row(self.place(row), edit));
            return Some(());
        }
        let (row, column) = match (key.as_str(), is_control, is_shifted) {
            ("Tab", false, false) => {
                // From the last column, Tab starts the next row by itself.
                self.start
                    .set(start.or(Some(column)).filter(|_| column + 1 < columns));
                return None;
            }
            ("F2", false, false) => return text?.set_selection_range(end, end).ok(),
            ("Enter", false, false) if text.is_some() => (row + 1, start.unwrap_or(column)),
            ("Enter", false, true) | ("ArrowUp", false, false) => (row.checked_sub(1)?, column),
            ("ArrowDown", false, false) => (row + 1, column),
            ("ArrowUp", true, false) => (0, column),
            ("ArrowDown", true, false) => (last, column),
            ("PageUp", false, false) => (row.saturating_sub(PAGE_ROWS), column),
            ("PageDown", false, false) => ((row + PAGE_ROWS).min(last), column),
            // Within a text, these move the caret.
            ("ArrowLeft", false, false) if selection == (0, 0) || selection == (0, end) => {
                (row, column.checked_sub(1)?)
            }
            ("ArrowRight", false, false) if selection == (end, end) || selection == (0, end) => {
                (row, column + 1)
            }
            _ => return None,
        };
        self.start.set(None);
        if row > last && end == 0 {
            return Some(());
        }
        let stops = self.stops(row);
        let root = field.closest(".rows").ok()??;
        let path = self.place(row).path() + stops[column.min(stops.len() - 1)];
        dom::focus_field(&root, &path);
        Some(())
    }

    fn paste(&self, event: &Event) -> Option<()> {
        let Target { row, column, .. } = self.locate(event)?;
        let text = pasted_text(event).filter(|text| paste::is_several_cells(text))?;
        let columns = self
            .table
            .columns(self.lot.kind)
            .get(column..)
            .filter(|columns| !columns.is_empty())?;
        match paste::cells(&text, columns, self.lot.order.unit, self.page.language) {
            Some(cells) => self.page.apply(Edit::Row(
                self.place(row),
                RowEdit::Paste(columns[0], cells),
            )),
            None => {
                let input = CutList {
                    file_name: None,
                    bytes: text.into(),
                    target: Some((self.lot.index, self.table)),
                };
                self.page
                    .overlay
                    .set(Some(Overlay::Importer(Rc::new(input))));
            }
        }
        Some(())
    }
}
