//! Stock without typing: common sizes, and the materials that the user has saved.

use std::rc::Rc;

use yew::prelude::*;

use super::shared_lot::SharedLot;
use crate::app::components::controls::{checkbox, icon_button, segments};
use crate::app::components::icon::Icon;
use crate::app::components::notice::Notice;
use crate::app::components::{Page, offer, use_page};
use crate::app::services::fresh_id;
use crate::app::services::store::{Materials, Record, RecordKind};
use crate::app::state::materials::{as_material, owned_lost};
use crate::app::state::{Edit, LotEdit, presets};
use crate::draw::with_thickness;
use crate::messages::say;
use crate::model::{JobFile, Unit, simplified};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub lot: SharedLot,
    /// The other lots of its kind that have no stock.
    pub alike: Vec<usize>,
    /// These are shown beside the button that unfolds the chooser.
    pub children: Html,
}

#[component]
pub fn StockChooser(
    Properties {
        lot,
        alike,
        children,
    }: &Properties,
) -> Html {
    let page = use_page();
    let index = lot.index;
    let unit = lot.order.unit;
    let materials = use_context::<Materials>().unwrap_or_default();
    let is_unfolded = use_state(|| false);
    let is_for_all = use_state(|| false);
    let system = use_state(|| None);
    let is_open = *is_unfolded || lot.stock.is_empty();

    let chosen_system = system.unwrap_or(if unit == Unit::Inch {
        unit
    } else {
        Unit::Millimetre
    });
    let lots: Vec<usize> = [index]
        .into_iter()
        .chain(alike.iter().copied().filter(|_| *is_for_all))
        .collect();
    let size = |(label, row): (String, _)| {
        let lots = lots.clone();
        let row = Rc::new(row);
        html! {
            <button class="chip" onclick={page.edit(move |_| Edit::AddStock(lots.clone(), Clone::clone(&*row)))}>
                {label}
            </button>
        }
    };
    let systems = vec![
        (Unit::Millimetre, say!(page, "metric")),
        (Unit::Inch, say!(page, "imperial")),
    ];
    let namesake = lot
        .stock
        .iter()
        .any(|row| row.owned)
        .then(|| materials.namesake(lot, lot.order.unit))
        .flatten();
    let gone = namesake.map_or(0, |(_, saved)| owned_lost(&as_material(lot, unit), &saved));
    let toggle = is_unfolded.clone();
    html! {
        <>
            if gone > 0 {
                <p class="notice owned-gone">{say!(page, "owned-gone", count = gone)}</p>
            }
            <div class="stock-actions">
                if !lot.stock.is_empty() {
                    <button class="quiet link" aria-expanded={is_open.to_string()} onclick={move |_| toggle.set(!*toggle)}>
                        {Icon::Plus}{say!(page, "choose-stock")}
                    </button>
                }
                {children.clone()}
            </div>
            if is_open {
                <div class="chooser" role="group" aria-label={say!(page, "choose-stock")}>
                    <>{for offered(&page, lot)}</>
                    {saved(&page, lot, &materials)}
                    <header>
                        <h3>{if lot.stock.is_empty() { say!(page, "ask-stock") } else { say!(page, "common-sizes") }}</h3>
                        {segments(
                            say!(page, "common-sizes"),
                            systems,
                            chosen_system,
                            Callback::from(move |chosen| system.set(Some(chosen))),
                        )}
                    </header>
                    <div class="chips">{for presets::common_stock(lot.kind, chosen_system, unit).into_iter().map(size)}</div>
                    if !alike.is_empty() {
                        {checkbox(
                            say!(page, "stock-for-all", count = alike.len()),
                            *is_for_all,
                            Callback::from(move |on| is_for_all.set(on)),
                        )}
                    }
                    if !lot.stock.is_empty() && !page.is_embedded() {
                        {save_button(&page, lot, &materials)}
                    }
                </div>
            }
        </>
    }
}

fn offered(page: &Page, lot: &SharedLot) -> Option<Html> {
    let index = lot.index;
    let catalogue = page.catalogue()?;
    let offered = Rc::clone(page.catalogue()?);
    let choose = page
        .edit(move |material| Edit::Lot(index, LotEdit::UseMaterial(offered.material(material))));
    Some(offer::list(
        page,
        catalogue,
        say!(page, "from-catalogue"),
        |material| material.kind == lot.kind,
        None,
        choose,
    ))
}

/// The saved materials of the lot's kind. The one that the lot is of comes first.
fn saved(page: &Page, lot: &SharedLot, materials: &Materials) -> Html {
    let index = lot.index;
    let namesake = materials
        .namesake(lot, lot.order.unit)
        .map(|(record, _)| &record.id);
    let mut choices: Vec<_> = materials.of_kind(lot.kind).collect();
    choices
        .sort_by_cached_key(|(record, _)| (Some(&record.id) != namesake, simplified(&record.name)));
    let chip = |(record, material): (&Record, JobFile)| {
        let owner = page.clone();
        let Record { id, name, .. } = record.clone();
        let thickness = material.lots[0].thickness.side(material.unit).ok();
        let title = with_thickness(page, &name, thickness, material.unit);
        let delete_label = say!(page, "delete", name = title.clone());
        let delete = Callback::from(move |_| {
            let text = say!(owner, "deleted", name = name.clone());
            Notice::of_change(&owner, std::slice::from_ref(&id), text, || {
                owner.store.delete(&id)
            });
        });
        html! {
            <span class={classes!("chip", (Some(&record.id) == namesake).then_some("namesake"))}>
                <button class="quiet" onclick={page.edit(move |_| Edit::Lot(index, LotEdit::UseMaterial(material.clone())))}>
                    {title}
                </button>
                {icon_button(Icon::Bin, delete_label, delete)}
            </span>
        }
    };
    html! {
        if !choices.is_empty() {
            <h3>{say!(page, "my-materials")}</h3>
            <div class="chips">{for choices.into_iter().map(chip)}</div>
        }
    }
}

fn save_button(page: &Page, lot: &SharedLot, materials: &Materials) -> Html {
    if lot.name.trim().is_empty() {
        return html! { <p class="muted">{say!(page, "name-material")}</p> };
    }
    let namesake = materials
        .namesake(lot, lot.order.unit)
        .map(|(record, saved)| (record.id.clone(), saved));
    let label = if namesake.is_some() {
        say!(page, "update-material")
    } else {
        say!(page, "save-material")
    };
    let page = page.clone();
    let lot = lot.clone();
    let onclick = move |_| {
        let material = as_material(&lot, lot.order.unit);
        let (id, saved) = namesake
            .clone()
            .unwrap_or_else(|| (fresh_id(), material.clone()));
        let added = owned_lost(&material, &saved);
        let taken = owned_lost(&saved, &material);
        let owned =
            (added + taken > 0).then(|| say!(page, "owned-changed", added = added, taken = taken));
        let text = format!(
            "{} {}",
            say!(page, "material-saved", name = lot.name.clone()),
            owned.unwrap_or_default()
        );
        let record = Record::of_job(id.clone(), RecordKind::Material, &material);
        Notice::of_change(&page, &[id], text, || page.store.put(record));
    };
    html! { <button class="save-material" {onclick}>{Icon::Save}{label}</button> }
}
