//! Offers to book a plan's offcuts into the saved materials, which a job does only once, and to
//! take that back.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::components::hooks::Planned;
use crate::app::components::icon::Icon;
use crate::app::components::{Page, use_page};
use crate::app::services::stock_keeping;
use crate::app::services::store::Materials;
use crate::app::state::material_key::find_clash;
use crate::app::state::materials::{Booking, Changes, Totals, changes, gains};
use crate::messages::say;
use crate::model::{JobFile, LotFile};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub planned: Planned,
    pub order: Rc<JobFile>,
    /// The id of the record of the job's bookings.
    pub id: String,
    /// The text of that record, if there is one.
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
    let owner = page.clone();
    let id = id.clone();

    if let Some(bookings) = made.as_ref() {
        let Totals { added, taken } = Totals::of(bookings.iter().map(|booking| &booking.changes));
        let is_of_this_plan = bookings
            .iter()
            .flat_map(|booking| gains(&booking.changes))
            .eq(wanted.iter().flat_map(gains));
        let text = if is_of_this_plan {
            say!(page, "offcuts-booked", added = added, taken = taken)
        } else {
            say!(page, "offcuts-booked-earlier")
        };
        let bookings = bookings.clone();
        let undo = move |event: MouseEvent| {
            // The second click of a double one must not take the booking back.
            if event.detail() < 2
                && let Err(used) = stock_keeping::undo(&owner.store, &id, &bookings)
            {
                owner.tell(say!(owner, "offcuts-used-since", count = used));
            }
        };
        return html! {
            <div class="offcut-keeper">
                <p role="status">{is_of_this_plan.then(|| Html::from(Icon::Tick))}{text}</p>
                <button class="quiet link" onclick={undo}>
                    {say!(page, "take-back")}
                </button>
            </div>
        };
    }
    let Totals { added, taken } = Totals::of(wanted.iter());
    let obstacle = obstacle(&page, order, &wanted, &materials);
    let planned = planned.clone();
    let order = Rc::clone(order);
    let keep = keep.clone();
    let onclick = move |event: MouseEvent| {
        if event.detail() < 2 && owner.store.get(&id).is_none() {
            keep.emit(());
            let missing = stock_keeping::book(&owner.store, &id, &planned.views(&owner), &order);
            if missing > 0 {
                owner.tell(say!(owner, "owned-missing", count = missing));
            }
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
