//! Puts a plan's offcuts into the saved materials, and takes out the owned stock that it uses. A job does so only once.

use std::collections::BTreeMap;
use std::rc::Rc;

use yew::prelude::*;

use crate::app::components::hooks::Planned;
use crate::app::components::icon::Icon;
use crate::app::components::{Page, use_page};
use crate::app::services::fresh_id;
use crate::app::services::library::{Materials, Record, Shelf};
use crate::app::state::material_key::find_clash;
use crate::app::state::materials::{Booking, Changes, changes, shortfall};
use crate::messages::say;
use crate::model::{JobFile, LotFile};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    pub order: Rc<JobFile>,
    /// Of the record of the job's bookings, and its text.
    pub id: String,
    pub bookings: Option<Rc<str>>,
    pub keep: Callback<()>,
}

#[component]
pub fn OffcutKeeper(
    Properties {
        planned,
        order,
        id,
        bookings,
        keep,
    }: &Properties,
) -> Html {
    let page = use_page();
    let materials = use_context::<Materials>().unwrap_or_default();
    let wanted = use_memo(planned.clone(), |planned| {
        planned.views(&page).iter().map(changes).collect::<Vec<_>>()
    });
    let made = use_memo(bookings.clone(), |text| {
        text.as_ref()
            .map(|text| serde_json::from_str::<Vec<Booking>>(text).unwrap_or_default())
    });
    let (owner, id) = (page.clone(), id.clone());

    if let Some(bookings) = made.as_ref() {
        let [added, taken] = counts(bookings.iter().map(|booking| &booking.changes));
        let gains = |changes: &Changes| {
            changes
                .iter()
                .copied()
                .filter(|&(_, count)| count > 0)
                .collect::<Vec<_>>()
        };
        let is_of_this_plan = bookings
            .iter()
            .flat_map(|booking| gains(&booking.changes))
            .eq(wanted.iter().flat_map(gains));
        let text = if is_of_this_plan {
            say!(page, "offcuts-booked", added = added, taken = taken)
        } else {
            say!(page, "offcuts-booked-earlier")
        };
        let made = Rc::clone(&made);
        return html! {
            <div class="offcut-keeper">
                <p role="status">{is_of_this_plan.then(|| Html::from(Icon::Tick))}{text}</p>
                // The second click of a double one must not take it back.
                <button class="quiet link"
                    onclick={move |event: MouseEvent| if event.detail() < 2 { undo(&owner, &id, made.iter().flatten()) }}>
                    {say!(page, "take-back")}
                </button>
            </div>
        };
    }
    let [added, taken] = counts(wanted.iter());
    let obstacle = obstacle(&page, order, &wanted, &materials);
    let (planned, order, keep) = (planned.clone(), Rc::clone(order), keep.clone());
    let onclick = move |event: MouseEvent| {
        if event.detail() < 2 && owner.library.get(&id).is_none() {
            keep.emit(());
            book(&owner, &id, &planned, &order);
        }
    };
    html! {
        if added + taken > 0 {
            <div class="offcut-keeper">
                <p class="muted">
                    if let Some(obstacle) = &obstacle {
                        {obstacle}
                    } else {
                        {say!(page, "offcuts-offer", added = added, taken = taken)}
                    }
                </p>
                <button disabled={obstacle.is_some()} {onclick}>{say!(page, "book-offcuts")}</button>
            </div>
        }
    }
}

/// Says why the offcuts cannot be booked yet. `wanted` has the changes of each lot.
fn obstacle(
    page: &Page,
    order: &JobFile,
    wanted: &[Changes],
    materials: &Materials,
) -> Option<String> {
    let lots = order.lots.iter().zip(wanted);
    let booked: Vec<&LotFile> = lots
        .filter(|(_, changes)| !changes.is_empty())
        .map(|(lot, _)| lot)
        .collect();
    if booked.iter().any(|lot| lot.name.trim().is_empty()) {
        return Some(say!(page, "offcuts-need-names"));
    }
    let clash = find_clash(&booked, order.unit, &materials.keys())?;
    Some(say!(
        page,
        "offcuts-need-own-names",
        name = clash.name.clone()
    ))
}

/// The pieces that come, and those that go.
fn counts<'a>(changes: impl Iterator<Item = &'a Changes> + Clone) -> [u64; 2] {
    [1, -1].map(|sign| {
        changes
            .clone()
            .flatten()
            .map(|&(_, count)| (sign * count).max(0) as u64)
            .sum()
    })
}

fn book(page: &Page, id: &str, planned: &Planned, order: &JobFile) {
    let (mut bookings, mut missing) = (Vec::new(), 0);
    for (view, lot) in planned
        .views(page)
        .iter()
        .zip(&order.lots)
        .filter(|(view, _)| !changes(view).is_empty())
    {
        // Looked up anew for each lot, as two may be of one material.
        let materials = Materials(page.library.contents().materials);
        let (material, saved) = materials.namesake(lot, order.unit).map_or_else(
            || (fresh_id(), None),
            |(record, saved)| (record.id.clone(), Some(saved)),
        );
        let booking = Booking::new(material.clone(), saved, lot, view);
        page.library
            .put(Record::of_job(material, Shelf::Material, &booking.after));
        missing += shortfall(&changes(view), &booking.changes);
        bookings.push(booking);
    }
    page.library.put(Record::new(
        id.to_owned(),
        Shelf::Attachment,
        serde_json::to_string(&bookings).unwrap_or_default(),
    ));
    if missing > 0 {
        page.tell(say!(page, "owned-missing", count = missing));
    }
}

/// All of it, or nothing.
fn undo<'a>(page: &Page, id: &str, bookings: impl DoubleEndedIterator<Item = &'a Booking>) {
    let mut materials: BTreeMap<&String, Option<JobFile>> = BTreeMap::new();
    for booking in bookings.rev().filter(|_| page.library.get(id).is_some()) {
        let stored = || page.library.get(&booking.material)?.job().ok();
        let Some(material) = materials.remove(&booking.material).unwrap_or_else(stored) else {
            continue;
        };
        match booking.undone(material) {
            Ok(material) => _ = materials.insert(&booking.material, material),
            Err(used) => return page.tell(say!(page, "offcuts-used-since", count = used)),
        }
    }
    for (id, material) in materials {
        match material {
            Some(material) => {
                page.library
                    .put(Record::of_job(id.clone(), Shelf::Material, &material))
            }
            None => page.library.delete(id),
        }
    }
    page.library.delete(id);
}
