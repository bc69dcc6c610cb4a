//! The form of one lot.

use yew::prelude::*;

use super::table::table;
use super::{Faults, input};
use crate::app::components::controls::{Input, length_keyboard, select};
use crate::app::components::icon::Icon;
use crate::app::components::{Page, use_page};
use crate::app::state::{Edit, Field, Rule, Table};
use crate::draw::lot_title;
use crate::messages::say;
use crate::model::{FirstCut, Kind, LotFile, Unit};

#[derive(PartialEq, Properties)]
pub struct Properties {
    pub index: usize,
    pub lot: LotFile,
    pub unit: Unit,
    pub faults: Faults,
}

#[component]
pub fn LotForm(properties: &Properties) -> Html {
    let page = use_page();
    let &Properties { index, ref lot, ref faults, .. } = properties;
    let title = lot_title(&page, index, &lot.name);
    let name = input(&page, Field::LotName(index), say!(page, "lot-name"), &lot.name, faults);
    let kind = |kind: Kind, label: String| {
        let onclick = page.edit(move |_| Edit::SetKind(index, kind));
        html! { <button aria-pressed={(lot.kind == kind).to_string()} {onclick}>{label}</button> }
    };
    let remove = say!(page, "remove-lot", lot = title.clone());
    let adviser = page.adviser.clone();
    html! {
        <section class="card lot" aria-label={title}>
            <header>
                {Input { hint: say!(page, "lot-name-hint"), ..name }.view()}
                <div class="segments" role="group" aria-label={say!(page, "kind")}>
                    {kind(Kind::Linear, say!(page, "kind-linear"))}
                    {kind(Kind::Sheet, say!(page, "kind-sheet"))}
                </div>
                <button class="quiet" title={remove.clone()} aria-label={remove} onclick={page.edit(move |_| Edit::RemoveLot(index))}>
                    {Icon::Cross}
                </button>
            </header>
            {table(&page, properties, Table::Parts)}
            {table(&page, properties, Table::Stock)}
            <button class="quiet advise" aria-haspopup="dialog" onclick={move |_| adviser.set(Some(index))}>
                {Icon::Chart}{say!(page, "advise")}
            </button>
            <h2>{say!(page, "cutting")}</h2>
            {rules(&page, properties)}
        </section>
    }
}

fn rules(page: &Page, &Properties { index, ref lot, unit, ref faults }: &Properties) -> Html {
    let rule = |&rule: &Rule| {
        let field = input(page, Field::Rule(index, rule), label(page, rule), rule.entry(lot), faults);
        match rule {
            Rule::MaxStages => Input { hint: say!(page, "unlimited"), keyboard: "numeric", ..field },
            _ => Input { hint: "0".to_owned(), keyboard: length_keyboard(unit), ..field },
        }
    };
    let first_cuts = vec![
        (FirstCut::Any, say!(page, "first-cut-any")),
        (FirstCut::Rip, say!(page, "first-cut-rip")),
        (FirstCut::Cross, say!(page, "first-cut-cross")),
    ];
    html! {
        <div class="fields">
            {for Rule::of_kind(lot.kind).iter().map(rule).map(Input::labelled)}
            if lot.kind == Kind::Sheet {
                {select(say!(page, "first-cut"), first_cuts, lot.first_cut, page.edit(move |cut| Edit::SetFirstCut(index, cut)))}
            }
        </div>
    }
}

fn label(page: &Page, rule: Rule) -> String {
    match rule {
        Rule::Kerf => say!(page, "kerf"),
        Rule::MinOffcut => say!(page, "min-offcut"),
        Rule::MaxStages => say!(page, "max-stages"),
        Rule::TrimStart => say!(page, "trim-start"),
        Rule::TrimEnd => say!(page, "trim-end"),
        Rule::TrimLeft => say!(page, "trim-left"),
        Rule::TrimRight => say!(page, "trim-right"),
        Rule::TrimTop => say!(page, "trim-top"),
        Rule::TrimBottom => say!(page, "trim-bottom"),
    }
}
