//! The form of a lot from a locked catalogue: its material, and its parts.

use std::rc::Rc;

use yew::prelude::*;

use super::faults::Faults;
use super::grid::Grid;
use super::lot::remove_button;
use super::shared_lot::SharedLot;
use crate::app::components::controls::select;
use crate::app::components::{Page, offer, use_page};
use crate::app::state::{Edit, Field, LotEdit, Table};
use crate::draw::{band_title, lot_title};
use crate::messages::say;
use crate::model::LotFile;

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub lot: SharedLot,
    pub faults: Faults,
}

#[component]
pub fn LockedLot(Properties { lot, faults }: &Properties) -> Html {
    let page = use_page();
    let index = lot.index;
    let Some(catalogue) = page.catalogue() else {
        return Html::default();
    };
    let material = catalogue.find(lot);
    let offered = Rc::clone(catalogue);
    let choose = page.edit(move |material: usize| {
        let LotFile { name, kind, .. } = &offered.materials[material];
        Edit::Lot(index, LotEdit::SetMaterial(name.clone(), *kind))
    });
    let suits = |material: &LotFile| material.kind == lot.kind || lot.parts.is_empty();
    let bands = material.map_or(0, |material| catalogue.materials[material].bands.len());
    let name = Field::LotName(index).path();
    html! {
        <section class="card lot locked" aria-label={lot_title(&page, index, &lot.name)}>
            <header data-field={name.clone()}>
                // When two lots are joined, the next takes the place of one, and must not show what
                // was chosen there.
                <div>
                    <div key={lot.name.clone()}>{offer::list(&page, catalogue, say!(page, "lot-name"), suits, material, choose)}</div>
                </div>
                {remove_button(&page, lot)}
            </header>
            if let Some(fault) = faults.of(&name, &page) {
                <p class="fault">{fault}</p>
            }
            <ul class="terms muted">
                {for offer::stock(&page, lot, lot.order.unit, &lot.order.currency).into_iter().map(|size| html! { <li>{size}</li> })}
            </ul>
            <div>{for (bands..lot.bands.len()).filter_map(|band| foreign_band(&page, lot, band, bands, faults))}</div>
            <h2>{say!(page, "parts")}</h2>
            <Grid lot={lot.clone()} table={Table::Parts} faults={faults.within(&Table::Parts.path(index))} />
            if bands > 0 {
                <p class="terms muted">
                    {say!(page, "banding-hint")}{" "}
                    {if lot.subtract_banding { say!(page, "sizes-finished") } else { say!(page, "sizes-as-cut") }}
                </p>
            }
        </section>
    }
}

/// Asks which of the first `offered` bands is to replace a band that the catalogue does not have.
fn foreign_band(
    page: &Page,
    lot: &SharedLot,
    band: usize,
    offered: usize,
    faults: &Faults,
) -> Option<Html> {
    let index = lot.index;
    let field = format!("{}[{band}].name", Table::Bands.path(lot.index));
    let bands = (0..offered).map(|own| (Some(own), band_title(page, own, &lot.bands[own].name)));
    let choices = [
        (Some(band), say!(page, "choose")),
        (None, say!(page, "no-band")),
    ]
    .into_iter()
    .chain(bands);
    let replace = page.edit(move |new| Edit::Lot(index, LotEdit::ReplaceBand(band, new)));
    let question = select(
        faults.of(&field, page)?,
        choices.collect(),
        Some(band),
        replace,
    );
    Some(
        html! { <div key={lot.bands[band].name.clone()} class="notice" data-field={field}>{question}</div> },
    )
}
