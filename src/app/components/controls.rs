//! Inputs and buttons.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::icon::Icon;
use super::{Page, use_page};
use crate::app::state::Edit;
use crate::export::markup::Markup;
use crate::messages::{Language, say};
use crate::model::{Kind, Unit};

/// An input drops line breaks, so it shows this for each.
const LINE_BREAK: &str = "↵";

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
    /// Makes this an input for a number, which is shown and typed as the region writes it.
    pub fn in_figures_of(self, language: &'static Language) -> Self {
        let change = self
            .change
            .reform(|typed: String| language.notation.stored(&typed));
        Self {
            value: language.figure(&self.value),
            change,
            ..self
        }
    }

    pub fn view(self) -> Html {
        let fault_id = self.fault.is_some().then(|| format!("fault-{}", self.name));
        let oninput = self.change.reform(|event: InputEvent| {
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value()
                .replace(LINE_BREAK, "\n")
        });
        html! {
            <>
                <input type="text" name={self.name} value={self.value.replace("\r\n", "\n").replace('\n', LINE_BREAK)}
                    placeholder={self.hint} inputmode={self.keyboard}
                    autocomplete="off" spellcheck="false" aria-label={self.label} {oninput}
                    aria-invalid={self.fault.is_some().then_some("true")} aria-describedby={fault_id.clone()} />
                if let Some(fault) = self.fault {
                    <span class="fault" id={fault_id}>{fault}</span>
                }
            </>
        }
    }

    /// Draws the input with its label above it.
    pub fn labelled(self) -> Html {
        html! { <label class="field"><span>{self.label.clone()}</span>{self.view()}</label> }
    }
}

/// The phone's number pad has no `/` or `"`, which inches need.
pub fn length_keyboard(unit: Unit) -> &'static str {
    if unit == Unit::Inch {
        "text"
    } else {
        "decimal"
    }
}

pub fn select<T: Copy + PartialEq + 'static>(
    label: String,
    choices: Vec<(T, String)>,
    chosen: T,
    change: Callback<T>,
) -> Html {
    let values: Vec<T> = choices.iter().map(|&(value, _)| value).collect();
    let key = values
        .iter()
        .position(|&value| value == chosen)
        .unwrap_or_default();
    let onchange = move |event: Event| {
        let index = event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index();
        if let Some(&value) = values.get(index as usize) {
            change.emit(value);
        }
    };
    html! {
        <label class="field">
            <span>{label.clone()}</span>
            <select aria-label={label} {onchange}>
                // Once the user has chosen, `selected` is heeded only on new options. The keys see
                // to that.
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
    unit_select(&page, properties.unit, page.edit(Edit::SetUnit))
}

pub fn unit_select(page: &Page, chosen: Unit, change: Callback<Unit>) -> Html {
    let choices = Unit::ALL.map(|unit| (unit, unit.symbol().to_owned()));
    select(say!(page, "unit"), choices.into(), chosen, change)
}

/// A few buttons, of which one is pressed.
pub fn segments<T: Copy + PartialEq + 'static>(
    label: String,
    choices: Vec<(T, String)>,
    chosen: T,
    change: Callback<T>,
) -> Html {
    html! {
        <div class="segments" role="group" aria-label={label}>
            for (value, text) in choices {
                <button aria-pressed={(value == chosen).to_string()} onclick={change.reform(move |_| value)}>{text}</button>
            }
        </div>
    }
}

pub fn kind_segments(page: &Page, chosen: Kind, change: Callback<Kind>) -> Html {
    let choices = vec![
        (Kind::Linear, say!(page, "kind-linear")),
        (Kind::Sheet, say!(page, "kind-sheet")),
    ];
    segments(say!(page, "kind"), choices, chosen, change)
}

pub fn checkbox(label: String, checked: bool, change: Callback<bool>) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} onchange={change.reform(is_checked)} />{label}</label> }
}

pub fn is_checked(event: Event) -> bool {
    event.target_unchecked_into::<HtmlInputElement>().checked()
}

/// A button that shows only an icon. Its label is for the tooltip and for screen readers.
pub fn icon_button(icon: Icon, label: String, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="quiet" title={label.clone()} aria-label={label} {onclick}>{icon}</button> }
}

pub fn markup(markup: Markup) -> Html {
    Html::from_html_unchecked(markup.into_string().into())
}

/// Sets a state to a changed copy of itself.
pub fn changing<State: Clone + 'static, Value>(
    state: &UseStateHandle<State>,
    change: impl Fn(&mut State, Value) + 'static,
) -> Callback<Value> {
    let state = state.clone();
    Callback::from(move |value| {
        let mut changed = State::clone(&state);
        change(&mut changed, value);
        state.set(changed);
    })
}
