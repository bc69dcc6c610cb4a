//! The form of one lot.

use std::rc::Rc;

use yew::prelude::*;

use super::faults::Faults;
use super::field::input;
use super::grid::Grid;
use super::shared_lot::SharedLot;
use super::stock_chooser::StockChooser;
use crate::app::components::controls::{
    Input, checkbox, icon_button, kind_segments, length_keyboard, select,
};
use crate::app::components::icon::Icon;
use crate::app::components::{Overlay, Page, use_page};
use crate::app::state::{Edit, Field, LotEdit, Rule, Table};
use crate::draw::lot_title;
use crate::messages::say;
use crate::model::{FirstCut, Kind, Per};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub lot: SharedLot,
    pub faults: Faults,
    /// The order's lots that have no stock yet.
    pub without_stock: Rc<[(usize, Kind)]>,
}

#[component]
pub fn LotForm(
    Properties {
        lot,
        faults,
        without_stock,
    }: &Properties,
) -> Html {
    let page = use_page();
    let index = lot.index;
    let title = lot_title(&page, index, &lot.name);
    let name = input(
        &page,
        Field::LotName(index),
        say!(page, "lot-name"),
        &lot.name,
        faults,
    );
    let grid = |table: Table| html! { <Grid lot={lot.clone()} {table} faults={faults.within(&table.path(index))} /> };
    let alike: Vec<usize> = without_stock
        .iter()
        .filter(|&&(other, kind)| other != index && kind == lot.kind)
        .map(|&(other, _)| other)
        .collect();
    html! {
        <section class="card lot" aria-label={title}>
            <header>
                {Input { hint: say!(page, "lot-name-hint"), ..name }.view()}
                {kind_segments(&page, lot.kind, page.edit(move |kind| Edit::Lot(index, LotEdit::SetKind(kind))))}
                {remove_button(&page, lot)}
            </header>
            <h2>{say!(page, "parts")}</h2>
            {grid(Table::Parts)}
            <h2>{say!(page, "stock")}</h2>
            {grid(Table::Stock)}
            <StockChooser lot={lot.clone()} {alike}>
                <button class="quiet link" aria-haspopup="dialog" onclick={page.show(Some(Overlay::Adviser(index)))}>
                    {Icon::Chart}{say!(page, "advise")}
                </button>
            </StockChooser>
            if lot.kind == Kind::Sheet && !lot.bands.is_empty() {
                <h2>{say!(page, "banding")}</h2>
                {grid(Table::Bands)}
                {checkbox(
                    say!(page, "subtract-banding"),
                    lot.subtract_banding,
                    page.edit(move |on| Edit::Lot(index, LotEdit::SubtractBanding(on))),
                )}
            }
            <h2>{say!(page, "cutting")}</h2>
            {rules(&page, lot, faults)}
        </section>
    }
}

pub fn remove_button(page: &Page, lot: &SharedLot) -> Html {
    let index = lot.index;
    let label = say!(
        page,
        "remove-lot",
        lot = lot_title(page, lot.index, &lot.name)
    );
    icon_button(
        Icon::Cross,
        label,
        page.edit(move |_| Edit::RemoveLot(index)),
    )
}

fn rules(page: &Page, lot: &SharedLot, faults: &Faults) -> Html {
    let index = lot.index;
    let unit = lot.order.unit;
    let rule = |&rule: &Rule| {
        let field = input(
            page,
            Field::Rule(index, rule),
            label(page, rule, lot.prices.per(unit)),
            rule.entry(lot),
            faults,
        );
        match rule {
            Rule::MaxStages => Input {
                hint: say!(page, "unlimited"),
                keyboard: "numeric",
                ..field
            },
            Rule::Thickness => Input {
                hint: say!(page, "optional"),
                keyboard: length_keyboard(unit),
                ..field
            },
            Rule::CutPrice | Rule::CutLengthPrice => Input {
                keyboard: "decimal",
                ..field
            },
            _ => Input {
                hint: "0".to_owned(),
                keyboard: length_keyboard(unit),
                ..field
            },
        }
    };
    let has_thickness = !lot.thickness.is_blank()
        || page
            .host_config
            .iter()
            .all(|host_config| host_config.admits_thickness());
    // The fields that change no plan come last.
    let (extras, rules): (Vec<_>, Vec<_>) = Rule::of_kind(lot.kind)
        .iter()
        .filter(|&&rule| rule != Rule::Thickness || has_thickness)
        .partition(|rule| {
            matches!(
                rule,
                Rule::CutPrice | Rule::CutLengthPrice | Rule::Thickness
            )
        });
    let first_cuts = vec![
        (FirstCut::Any, say!(page, "first-cut-any")),
        (FirstCut::Rip, say!(page, "first-cut-rip")),
        (FirstCut::Cross, say!(page, "first-cut-cross")),
    ];
    html! {
        <div class="fields">
            {for rules.into_iter().map(rule).map(Input::labelled)}
            if lot.kind == Kind::Sheet {
                {select(
                    say!(page, "first-cut"),
                    first_cuts,
                    lot.first_cut,
                    page.edit(move |cut| Edit::Lot(index, LotEdit::SetFirstCut(cut))),
                )}
            }
            {for extras.into_iter().map(rule).map(Input::labelled)}
        </div>
    }
}

fn label(page: &Page, rule: Rule, per: Per) -> String {
    match rule {
        Rule::Thickness => say!(page, "column-thickness"),
        Rule::Kerf => say!(page, "kerf"),
        Rule::MinOffcut => say!(page, "min-offcut"),
        Rule::CutPrice => say!(page, "cut-price"),
        Rule::CutLengthPrice => say!(page, "cut-length-price", per = per.symbol()),
        Rule::MaxStages => say!(page, "max-stages"),
        Rule::TrimStart => say!(page, "trim-start"),
        Rule::TrimEnd => say!(page, "trim-end"),
        Rule::TrimLeft => say!(page, "trim-left"),
        Rule::TrimRight => say!(page, "trim-right"),
        Rule::TrimTop => say!(page, "trim-top"),
        Rule::TrimBottom => say!(page, "trim-bottom"),
    }
}
