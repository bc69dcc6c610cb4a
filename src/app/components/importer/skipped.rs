//! The rows of a list that were skipped, each with its reason.

use yew::prelude::*;

use crate::app::components::Page;
use crate::app::components::lazy::Lazy;
use crate::import::Skipped;
use crate::messages::say;

/// Rows are drawn in blocks of this many, and each row is about this high.
const BLOCK: usize = 50;
const PIXELS: usize = 44;

/// Those that look like lost parts come first.
pub fn view(page: &Page, rows: &[Skipped]) -> Html {
    let mut rows = rows.to_vec();
    rows.sort_by_key(|row| !row.is_fault);
    let faults = rows.iter().filter(|row| row.is_fault).count();
    let block = |(index, rows): (usize, &[Skipped])| {
        let page = page.clone();
        let height = PIXELS * rows.len();
        let rows = rows.to_vec();
        let row = move |row: &Skipped| {
            html! {
                <p class={classes!(row.is_fault.then_some("faulty"))}>
                    <span>{row.place(&page)}</span><span>{&row.text}</span><span>{page.text(&row.reason)}</span>
                </p>
            }
        };
        html! { <Lazy key={index} {height} turn={(index == 0).then_some(0)} draw={move |()| rows.iter().map(&row).collect::<Html>()} /> }
    };
    html! {
        if !rows.is_empty() {
            <section class="skipped" aria-label={say!(page, "skipped-rows", count = rows.len())}>
                <h3>
                    {say!(page, "skipped-rows", count = rows.len())}
                    if faults > 0 {
                        <span class="fault">{say!(page, "skipped-faults", count = faults)}</span>
                    }
                </h3>
                <div>{for rows.chunks(BLOCK).enumerate().map(block)}</div>
            </section>
        }
    }
}
