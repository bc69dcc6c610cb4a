//! The forms of the order.

mod advanced;
mod comparison;
mod faults;
mod grid;
mod locked_lot;
mod lot;
mod lot_of;
mod stock_chooser;

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Input, UnitChoice, select};
use super::icon::Icon;
use super::lazy::Lazy;
use super::{Page, offer, use_page};
use crate::app::state::{Action, Edit, Field};
use crate::messages::say;
use crate::model::{JobFile, Kind, LotFile};
pub use advanced::Advanced;
pub use comparison::Comparison;
pub use faults::Faults;
use locked_lot::LockedLot;
use lot::LotForm;
use lot_of::LotOf;

const CURRENCIES: &str =
    "EUR USD GBP AUD BRL CAD CHF CNY CZK DKK HUF INR JPY KRW MXN NOK NZD PLN RON SEK TRY ZAR";
const EAGER_LOTS: usize = 10;
/// Roughly, without its parts.
const LOT_PIXELS: usize = 400;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub order: Rc<JobFile>,
    pub faults: Faults,
    pub was_just_converted: bool,
}

#[component]
pub fn OrderForm(
    Properties {
        order,
        faults,
        was_just_converted,
    }: &Properties,
) -> Html {
    let page = use_page();
    let name = Input {
        hint: say!(page, "job-name-hint"),
        ..input(
            &page,
            Field::JobName,
            say!(page, "job-name"),
            &order.name,
            faults,
        )
    };
    let add = |kind, label: String| html! { <button onclick={page.edit(move |_| Edit::AddLot(kind))}>{Icon::Plus}{label}</button> };
    let without_stock: Rc<[(usize, Kind)]> = order
        .lots
        .iter()
        .enumerate()
        .filter(|(_, lot)| lot.stock.is_empty())
        .map(|(index, lot)| (index, lot.kind))
        .collect();
    let is_locked = page.lock().is_some();
    let lot = |index: usize| {
        let (lot, faults) = (
            LotOf {
                order: Rc::clone(order),
                index,
            },
            faults.within(&format!("lots[{index}].")),
        );
        let (height, without_stock) = (
            LOT_PIXELS + grid::ROW_PIXELS * lot.parts.len(),
            Rc::clone(&without_stock),
        );
        let draw = move |()| match (lot.clone(), faults.clone()) {
            (lot, faults) if is_locked => html! { <LockedLot {lot} {faults} /> },
            (lot, faults) => {
                html! { <LotForm {lot} {faults} without_stock={Rc::clone(&without_stock)} /> }
            }
        };
        html! { <Lazy key={index} holds={format!("lots[{index}]")} {height} turn={(index < EAGER_LOTS).then_some(index)} {draw} /> }
    };
    html! {
        <>
            <div class="job">
                {name.labelled()}<UnitChoice unit={order.unit} />
                if !is_locked {
                    {currency(&page, &order.currency, faults)}
                }
            </div>
            if *was_just_converted {
                <div class="notice with-action">
                    <p>{say!(page, "converted", unit = order.unit.symbol())}</p>
                    <button onclick={page.on(|_| Action::KeepNumbers)}>{say!(page, "keep-numbers")}</button>
                </div>
            }
            {for (0..order.lots.len()).map(lot)}
            if let Some(fault) = faults.of("lots", &page) {
                <p class="fault">{fault}</p>
            }
            <div class="actions add-lot">
                <>{for add_material(&page, order)}</>
                if !is_locked {
                    {add(Kind::Linear, say!(page, "add-bars"))}{add(Kind::Sheet, say!(page, "add-sheets"))}
                }
            </div>
        </>
    }
}

/// Of those in the catalogue that the order does not have yet.
fn add_material(page: &Page, order: &JobFile) -> Option<Html> {
    let (catalogue, offered) = (page.catalogue()?, Rc::clone(page.catalogue()?));
    let is_new = |material: &LotFile| order.lots.iter().all(|lot| lot.name != material.name);
    let add = page.edit(move |index| Edit::AddMaterial(offered.material(index)));
    let list = offer::list(
        page,
        catalogue,
        say!(page, "add-material"),
        is_new,
        None,
        add,
    );
    // The key starts it anew after each choice.
    catalogue
        .materials
        .iter()
        .any(is_new)
        .then(|| html! { <div key={order.lots.len()}>{list}</div> })
}

/// A file may name one that is not among the usual.
fn currency(page: &Page, code: &str, faults: &Faults) -> Html {
    let mut codes: Vec<String> = [""]
        .into_iter()
        .chain(CURRENCIES.split(' '))
        .map(str::to_owned)
        .collect();
    codes.extend(Some(code.to_owned()).filter(|code| !codes.contains(code)));
    let chosen = codes.iter().position(|own| own == code).unwrap_or_default();
    let choices = codes
        .iter()
        .map(|code| {
            if code.is_empty() {
                "–".to_owned()
            } else {
                code.clone()
            }
        })
        .enumerate()
        .collect();
    html! {
        <>
            {select(
                say!(page, "currency"),
                choices,
                chosen,
                page.edit(move |index: usize| Edit::SetCurrency(codes[index].clone())),
            )}
            if let Some(fault) = faults.of("currency", page) {
                <p class="fault">{say!(page, "currency")}{": "}{fault}</p>
            }
        </>
    }
}

/// The input for a field of the order.
fn input(page: &Page, field: Field, label: String, value: impl ToString, faults: &Faults) -> Input {
    let name = field.path();
    let (fault, change) = (
        faults.of(&name, page),
        page.edit(move |text| Edit::Type(field, text)),
    );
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
