//! Ties an input to a field of the order.

use super::faults::Faults;
use crate::app::components::Page;
use crate::app::components::controls::Input;
use crate::app::state::{Edit, Field};

/// The input for a field of the order.
pub fn input(
    page: &Page,
    field: Field,
    label: String,
    value: impl ToString,
    faults: &Faults,
) -> Input {
    let name = field.path();
    let fault = faults.of(&name, page);
    let change = page.edit(move |text| Edit::Type(field, text));
    let input = Input {
        name,
        label,
        value: value.to_string(),
        hint: String::new(),
        keyboard: "text",
        fault,
        change,
    };
    if field.is_figure() {
        input.in_figures_of(page.language)
    } else {
        input
    }
}
