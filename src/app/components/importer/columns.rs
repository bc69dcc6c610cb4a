//! The first rows of a list, under what each column became.

use yew::prelude::*;

use super::Chooser;
use crate::app::components::Page;
use crate::app::components::controls::{segments, select};
use crate::import::{ColumnReading, ListReading, Meaning, Role};
use crate::messages::say;

/// With more, some are out of sight, so those in use are listed too.
const COLUMNS_IN_VIEW: usize = 6;

pub fn view(page: &Page, index: usize, list: &ListReading, chooser: &Chooser) -> Html {
    let shown: Vec<usize> = (0..list.columns.len())
        .filter(|&column| !list.columns[column].is_empty)
        .collect();
    let class = |column: usize| {
        classes!((list.columns[column].meaning == Meaning::Unused).then_some("unused"))
    };
    let heading = |&column: &usize| {
        let own = &list.columns[column];
        let label = list.column_title(column, page);
        let meanings = Meaning::ALL
            .map(|(_, meaning)| (meaning, page.text(&meaning.title())))
            .into();
        let change = chooser.on(move |choices, meaning| {
            choices.lists.entry(index).or_default().set(column, meaning)
        });
        html! {
            <th scope="col" class={classes!(class(column), own.is_guessed.then_some("guessed"))}>
                {select(label, meanings, own.meaning, change)}
                if own.is_guessed {
                    <small>{say!(page, "guessed")}</small>
                }
            </th>
        }
    };
    let used = |&column: &usize| {
        let ColumnReading {
            header, meaning, ..
        } = &list.columns[column];
        (*meaning != Meaning::Unused && !header.is_empty())
            .then(|| format!("{header} → {}", page.text(&meaning.title())))
    };
    let roles = [Role::Parts, Role::Stock, Role::LeftOut]
        .map(|role| (role, page.text(&role.title())))
        .into();
    let change_role =
        chooser.on(move |choices, role| choices.lists.entry(index).or_default().role = Some(role));
    let title = if list.title.is_empty() {
        say!(page, "columns")
    } else {
        list.title.clone()
    };
    html! {
        <section key={index} aria-label={title.clone()}>
            <header><h3>{title.clone()}</h3>{segments(say!(page, "rows-are"), roles, list.role, change_role)}</header>
            if list.role != Role::LeftOut {
                <div class="sample">
                    <table>
                        <thead><tr>{for shown.iter().map(heading)}</tr></thead>
                        <tbody>
                            for row in &list.sample {
                                <tr>
                                    {for shown.iter().map(|&column| html! { <td class={class(column)}>{row.get(column).cloned()}</td> })}
                                </tr>
                            }
                        </tbody>
                    </table>
                </div>
                if shown.len() > COLUMNS_IN_VIEW {
                    <p class="muted">{shown.iter().filter_map(used).collect::<Vec<_>>().join(" · ")}</p>
                }
            }
        </section>
    }
}
