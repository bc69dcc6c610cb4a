//! Inputs, and the mark of a part.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::use_page;
use crate::app::state::Edit;
use crate::draw::{colour_class, mark};
use crate::messages::say;
use crate::model::Unit;

/// A text input with its fault, if it has one, right after it.
pub struct Input {
    pub name: String,
    pub label: String,
    pub value: String,
    pub hint: String,
    /// The value of `inputmode`.
    pub keyboard: &'static str,
    pub fault: Option<String>,
    pub change: Callback<String>,
}

impl Input {
    pub fn view(self) -> Html {
        let fault_id = self.fault.is_some().then(|| format!("fault-{}", self.name));
        let oninput = self.change.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
        html! {
            <>
                <input type="text" name={self.name} value={self.value} placeholder={self.hint} inputmode={self.keyboard}
                    autocomplete="off" spellcheck="false" aria-label={self.label} {oninput}
                    aria-invalid={self.fault.is_some().then_some("true")} aria-describedby={fault_id.clone()} />
                if let Some(fault) = self.fault {
                    <span class="fault" id={fault_id}>{fault}</span>
                }
            </>
        }
    }

    /// With its label above it.
    pub fn labelled(self) -> Html {
        html! { <label class="field"><span>{self.label.clone()}</span>{self.view()}</label> }
    }
}

/// The phone's number pad has no `/` or `"`, which inches need.
pub fn length_keyboard(unit: Unit) -> &'static str {
    if unit == Unit::Inch { "text" } else { "decimal" }
}

pub fn select<T: Copy + PartialEq + 'static>(
    label: String,
    choices: Vec<(T, String)>,
    chosen: T,
    change: Callback<T>,
) -> Html {
    let values: Vec<T> = choices.iter().map(|&(value, _)| value).collect();
    let key = values.iter().position(|&value| value == chosen).unwrap_or_default();
    let onchange = move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        values.get(index as usize).into_iter().for_each(|&value| change.emit(value));
    };
    html! {
        <label class="field">
            <span>{label.clone()}</span>
            <select aria-label={label} {onchange}>
                // Once the user has chosen, `selected` is heeded only on new options. The keys see to that.
                for (index, (_, text)) in choices.into_iter().enumerate() {
                    <option key={format!("{key}-{index}")} selected={index == key}>{text}</option>
                }
            </select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct UnitChoiceProperties {
    pub unit: Unit,
}

#[component]
pub fn UnitChoice(properties: &UnitChoiceProperties) -> Html {
    let page = use_page();
    let units = [Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch];
    let choices = units.map(|unit| (unit, unit.symbol().to_owned())).into();
    select(say!(page, "unit"), choices, properties.unit, page.edit(Edit::SetUnit))
}

/// A part row's letter on its colour.
pub fn part_mark(part: usize) -> Html {
    html! { <span class={classes!("mark", colour_class(part))}>{mark(part)}</span> }
}
