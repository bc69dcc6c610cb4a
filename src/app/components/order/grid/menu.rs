//! What unfolds under a row: its actions, and a part's reference, note and banding.

use yew::prelude::*;

use super::details::Details;
use crate::app::components::Page;
use crate::app::components::controls::select;
use crate::app::components::icon::Icon;
use crate::app::components::order::shared_lot::SharedLot;
use crate::app::state::{Edit, RowEdit, RowPlace, Table};
use crate::draw::{band_title, with_thickness};
use crate::messages::{Locale, say};
use crate::model::{BandFile, Banding, Edge};

/// The names of a lot's bands.
pub type Bands = Vec<String>;

/// Bands that share a name have their thicknesses after it.
pub fn band_names(locale: &Locale, lot: &SharedLot) -> Bands {
    let unit = lot.order.unit;
    let name = |band: &BandFile| {
        let namesakes = lot.bands.iter().filter(|other| other.name == band.name);
        let is_shared = !band.name.trim().is_empty() && namesakes.count() > 1;
        let thickness = band.thickness.side(unit).ok().filter(|_| is_shared);
        with_thickness(locale, &band.name, thickness, unit)
    };
    lot.bands.iter().map(name).collect()
}

/// The icon of a row's menu button. That of a banded part shows which edges have a band.
pub fn icon(banding: Option<Banding>) -> Html {
    let stroke = |(edge, _)| match edge {
        Edge::Top => "M3 6h18",
        Edge::Bottom => "M3 18h18",
        Edge::Left => "M3 6v12",
        Edge::Right => "M21 6v12",
    };
    let edges: String = banding
        .into_iter()
        .flat_map(Banding::edges)
        .map(stroke)
        .collect();
    if edges.is_empty() {
        return Icon::More.into();
    }
    html! {
        <svg class="icon banded" viewBox="0 0 24 24" aria-hidden="true">
            <path d="M3 6h18v12H3z" /><path d={edges} />
        </svg>
    }
}

pub fn view(
    page: &Page,
    place: RowPlace,
    is_enabled: bool,
    details: Option<&Details>,
    banding: Option<(Banding, &Bands)>,
    fold: Callback<()>,
) -> Html {
    let action = |label: String, keys: &'static str, edit: fn() -> RowEdit| {
        let fold = fold.clone();
        let onclick = page.edit(move |_| {
            fold.emit(());
            Edit::Row(place, edit())
        });
        html! { <button title={keys} {onclick}>{label}</button> }
    };
    let band = |edge: Edge, (banding, bands): (Banding, &Bands)| {
        let named = bands
            .iter()
            .enumerate()
            .map(|(index, name)| (Some(index), band_title(page, index, name)));
        let choices = [(None, say!(page, "no-band"))]
            .into_iter()
            .chain(named)
            .chain(
                page.lock()
                    .is_none()
                    .then(|| (Some(bands.len()), say!(page, "new-band"))),
            );
        select(
            page.text(&edge.title()),
            choices.collect(),
            banding.on(edge),
            page.edit(move |band| Edit::Row(place, RowEdit::Band(edge, band))),
        )
    };
    let toggle = if is_enabled {
        say!(page, "switch-off")
    } else {
        say!(page, "switch-on")
    };
    html! {
        <div class="menu">
            <div class="actions">
                {action(say!(page, "duplicate"), "Ctrl+D", || RowEdit::Duplicate)}
                if place.table != Table::Bands {
                    {action(toggle, "Ctrl+E", || RowEdit::Toggle)}
                }
                {action(say!(page, "remove"), "Ctrl+Delete", || RowEdit::Remove)}
            </div>
            if let Some(details) = details {
                {details.fields(page, place)}
            }
            if let Some(banding) = banding.filter(|(_, bands)| page.lock().is_none() || !bands.is_empty()) {
                <p class="muted">{say!(page, "banding-text")}</p>
                <div class="fields">{for Edge::ALL.map(|edge| band(edge, banding))}</div>
            }
        </div>
    }
}
