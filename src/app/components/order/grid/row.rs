//! One row of a table.

use yew::prelude::*;

use super::details::Details;
use super::doubts::{Doubt, Review};
use super::headings::{heading, switch_heading};
use super::menu::{self, Bands};
use crate::app::components::controls::{Input, is_checked, length_keyboard};
use crate::app::components::icon::Icon;
use crate::app::components::order::faults::Faults;
use crate::app::components::order::field::input;
use crate::app::components::order::shared_lot::SharedLot;
use crate::app::components::use_page;
use crate::app::state::{Column, Edit, Field, RowEdit, RowPlace, Table};
use crate::draw::{band_title, colour_class, mark};
use crate::messages::{Locale, say};
use crate::model::{Banding, Kind, Unit};

/// Only what the row shows, so that it is drawn again only when that changes.
#[derive(PartialEq, Properties)]
pub struct Properties {
    place: RowPlace,
    unit: Unit,
    is_new: bool,
    is_enabled: bool,
    cells: Vec<(Column, String)>,
    switch: Option<bool>,
    /// Only a part of a sheet has banding.
    banding: Option<Banding>,
    /// Only a part has these.
    details: Option<Details>,
    /// The names of the lot's bands, while the row's menu is unfolded.
    menu: Option<Bands>,
    unfold: UseStateSetter<Option<usize>>,
    faults: Faults,
    doubt: Option<Doubt>,
}

impl Properties {
    pub fn new(
        locale: &Locale,
        lot: &SharedLot,
        place: RowPlace,
        faults: &Faults,
        review: &Review,
        unfolded: &UseStateHandle<Option<usize>>,
    ) -> Self {
        let RowPlace { table, row, .. } = place;
        let rows = place.table.of(lot);
        let part = lot.parts.get(row).filter(|_| table == Table::Parts);
        Self {
            place,
            unit: lot.order.unit,
            is_new: row == rows.count(),
            is_enabled: rows.is_enabled(row),
            cells: table
                .columns(lot.kind)
                .iter()
                .map(|&column| (column, rows.text(row, column)))
                .collect(),
            switch: table.switch(lot, row),
            banding: part
                .filter(|_| lot.kind == Kind::Sheet)
                .map(|part| part.banding),
            details: part.map(Details::of),
            menu: (**unfolded == Some(row)).then(|| menu::band_names(locale, lot)),
            unfold: unfolded.setter(),
            faults: faults.within(&place.path()),
            doubt: review.doubt(lot, place),
        }
    }
}

#[component]
pub fn Row(properties: &Properties) -> Html {
    let &Properties {
        place,
        unit,
        is_new,
        is_enabled,
        ref cells,
        switch,
        banding,
        ref details,
        ref faults,
        ref doubt,
        ..
    } = properties;
    let page = use_page();
    let RowPlace { lot, table, row } = place;
    let label = |column: String| match table {
        Table::Parts => say!(page, "part-cell", column = column, row = row + 1),
        Table::Stock => say!(page, "stock-cell", column = column, row = row + 1),
        Table::Bands => say!(page, "band-cell", column = column, row = row + 1),
    };
    let cell = |&(column, ref text): &(Column, String)| {
        let field = input(
            &page,
            Field::Cell(place, column),
            label(heading(&page, column)),
            text,
            faults,
        );
        let (hint, keyboard) = match (column, table) {
            (Column::Name, _) if is_new => (say!(page, "add-row-hint"), "text"),
            (Column::Name, Table::Bands) => (band_title(&page, row, ""), "text"),
            (Column::Name | Column::Reference | Column::Note, _) => {
                (heading(&page, column), "text")
            }
            (Column::Length | Column::Width | Column::Thickness, _) => {
                (String::new(), length_keyboard(unit))
            }
            (Column::Quantity, _) if is_new => (String::new(), "numeric"),
            (Column::Quantity, Table::Stock) => (say!(page, "unlimited"), "numeric"),
            (Column::Quantity, _) => ("1".to_owned(), "numeric"),
            (Column::Cost, _) => (String::new(), "decimal"),
        };
        let class = classes!(
            "cell",
            column.key(),
            faults.is_gap_at(&field.name).then_some("gap"),
            doubt
                .iter()
                .any(|doubt| doubt.is_about(column))
                .then_some("doubtful"),
        );
        html! { <div {class}>{Input { hint, keyboard, ..field }.view()}</div> }
    };
    let flip = page.edit(move |event| Edit::Row(place, RowEdit::Switch(is_checked(event))));
    let unfold = properties.unfold.clone();
    let is_unfolded = properties.menu.is_some();
    let fold = Callback::from(move |is_unfolded: bool| unfold.set(is_unfolded.then_some(row)));
    let more = label(say!(page, "more"));
    let remove = label(say!(page, "remove"));
    let is_part = table == Table::Parts && !is_new;
    html! {
        <div class={classes!("row", is_new.then_some("new"), (!is_enabled).then_some("off"))}
            data-part={is_part.then(|| format!("{lot}-{row}"))}>
            <span class="lead">
                {is_part.then(|| html! { <span class={classes!("mark", colour_class(row))}>{mark(row)}</span> })}
            </span>
            {for cells.iter().map(cell)}
            // Tab goes from cell to cell. The arrow keys reach these.
            if !is_new {
                if let Some(checked) = switch {
                    <label class="switch">
                        <input type="checkbox" name={place.path() + "switch"} tabindex="-1" {checked}
                            aria-label={label(switch_heading(&page, table))} onchange={flip} />
                    </label>
                }
                // The button has this name so that a fault in the banding leads here.
                <button class="quiet more" name={place.path() + "banding"} tabindex="-1" title={more.clone()}
                    aria-label={more}
                    aria-expanded={is_unfolded.to_string()} onclick={fold.reform(move |_| !is_unfolded)}>{menu::icon(banding)}</button>
                <button class="quiet remove" tabindex="-1" title={remove.clone()} aria-label={remove}
                    onclick={page.edit(move |_| Edit::Row(place, RowEdit::Remove))}>{Icon::Cross}</button>
                if let Some(fault) = faults.of(&(place.path() + "banding"), &page) {
                    <div class="cell"><span class="fault">{fault}</span></div>
                }
                if let Some(doubt) = doubt {
                    {doubt.view(&page, place, unit, faults)}
                }
                if let Some(bands) = &properties.menu {
                    {menu::view(&page, place, is_enabled, details.as_ref(), banding.map(|banding| (banding, bands)), fold.reform(|()| false))}
                } else if let Some(details) = details {
                    {details.summary(fold.reform(|_| true))}
                }
            }
        </div>
    }
}
