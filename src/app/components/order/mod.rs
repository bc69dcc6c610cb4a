//! The forms of the order.

mod advanced;
mod comparison;
mod faults;
mod field;
mod grid;
mod locked_lot;
mod lot;
mod shared_lot;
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
use field::input;
use locked_lot::LockedLot;
use lot::LotForm;
use shared_lot::SharedLot;

const CURRENCIES: &str =
    "EUR USD GBP AUD BRL CAD CHF CNY CZK DKK HUF INR JPY KRW MXN NOK NZD PLN RON SEK TRY ZAR";
/// This many lots are drawn whether or not they are near the view.
const EAGER_LOTS: usize = 10;
/// The rough height of a lot's form, without its parts.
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
        let lot = SharedLot {
            order: Rc::clone(order),
            index,
        };
        let faults = faults.within(&format!("lots[{index}]."));
        let height = LOT_PIXELS + grid::ROW_PIXELS * lot.parts.len();
        let without_stock = Rc::clone(&without_stock);
        let draw = move |()| {
            let lot = lot.clone();
            let faults = faults.clone();
            if is_locked {
                html! { <LockedLot {lot} {faults} /> }
            } else {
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

/// A list of the catalogue's materials that the order does not have yet, if there are any.
fn add_material(page: &Page, order: &JobFile) -> Option<Html> {
    let catalogue = page.catalogue()?;
    let offered = Rc::clone(page.catalogue()?);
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
    // The key changes with each choice, so the list goes back to its prompt.
    catalogue
        .materials
        .iter()
        .any(is_new)
        .then(|| html! { <div key={order.lots.len()}>{list}</div> })
}

/// The choice of currency. It includes the order's own, as a file may name an unusual one.
fn currency(page: &Page, code: &str, faults: &Faults) -> Html {
    let mut codes: Vec<String> = [""]
        .into_iter()
        .chain(CURRENCIES.split(' '))
        .map(str::to_owned)
        .collect();
    if !codes.iter().any(|usual| usual == code) {
        codes.push(code.to_owned());
    }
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
