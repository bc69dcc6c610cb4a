//! The materials of a supplier's catalogue, to choose from.

use std::rc::Rc;

use yew::prelude::*;

use super::Page;
use super::controls::select;
use crate::app::state::Edit;
use crate::messages::say;
use crate::model::{Catalogue, Currency, Entry, LotFile, StockFile, Unit};

/// More materials than this are shown as a list, and not as cards.
const MOST_CARDS: usize = 12;
const SIZES_ON_CARD: usize = 3;

/// The catalogue's materials for the first screen. Choosing one begins a job.
pub fn materials(page: &Page, catalogue: &Rc<Catalogue>, unit: Unit) -> Html {
    let owner = page.clone();
    let offered = Rc::clone(catalogue);
    let begin = Callback::from(move |index| {
        owner.begin_job(unit);
        owner.apply(Edit::AddMaterial(offered.material(index)));
    });
    if catalogue.materials.len() > MOST_CARDS {
        return list(
            page,
            catalogue,
            say!(page, "lot-name"),
            |_| true,
            None,
            begin,
        );
    }
    let card = |(index, material): (usize, &LotFile)| {
        let sizes = stock(
            page,
            material,
            catalogue.unit,
            page.host_config
                .as_ref()
                .map_or("", |host_config| host_config.currency()),
        );
        let more = (sizes.len() > SIZES_ON_CARD).then(|| "…".to_owned());
        html! {
            <button class="choice" onclick={begin.reform(move |_| index)}>
                <strong>{&material.name}</strong>
                {for sizes.into_iter().take(SIZES_ON_CARD).chain(more).map(|size| html! { <span>{size}</span> })}
            </button>
        }
    };
    html! { <div class="choices materials">{for catalogue.materials.iter().enumerate().map(card)}</div> }
}

/// A list of the materials that `suits` accepts. With none `chosen`, it asks for one.
pub fn list(
    page: &Page,
    catalogue: &Catalogue,
    label: String,
    suits: impl Fn(&LotFile) -> bool,
    chosen: Option<usize>,
    choose: Callback<usize>,
) -> Html {
    let materials = catalogue
        .materials
        .iter()
        .enumerate()
        .filter(|(_, material)| suits(material));
    let prompt = chosen.is_none().then(|| (None, say!(page, "choose")));
    let choices = prompt
        .into_iter()
        .chain(materials.map(|(index, material)| (Some(index), material.name.clone())));
    let change = Callback::from(move |index: Option<usize>| {
        if let Some(index) = index {
            choose.emit(index);
        }
    });
    select(label, choices.collect(), chosen, change)
}

/// A line such as `2800 × 2070 mm · €64.00` for each of a material's stock sizes.
pub fn stock(page: &Page, material: &LotFile, unit: Unit, currency: &str) -> Vec<String> {
    let currency = Currency::parse(currency).unwrap_or_default();
    let line = |row: &StockFile| {
        let sides = [&row.length, &row.width]
            .into_iter()
            .filter(|side| !side.is_blank());
        let size = page.figure(&sides.map(Entry::to_string).collect::<Vec<_>>().join(" × "));
        let size = if row.length.names_unit() {
            size
        } else {
            format!("{size} {}", unit.symbol())
        };
        match row.cost.price() {
            Ok(Some(cost)) => format!("{size} · {}", currency.text(cost.price(), page)),
            _ => size,
        }
    };
    material
        .stock
        .iter()
        .filter(|row| row.is_enabled())
        .map(line)
        .collect()
}
