//! A lot's patterns, each a diagram with its key.

use yew::prelude::*;

use crate::app::components::controls::part_mark;
use crate::draw::{KeyEntry, LotView};
use crate::export::svg;

pub fn view(view: &LotView, width: f64) -> Html {
    let entry = |KeyEntry { part, text }| match part {
        Some(part) => html! { <li data-part={format!("{}-{part}", view.index)}>{part_mark(part)}{text}</li> },
        None => html! { <li><span class="mark offcut"></span>{text}</li> },
    };
    let pattern = |(index, diagram)| {
        let (number, stock) = view.pattern_title(index);
        // The same markup as in an exported file, where users' text is escaped.
        let picture = Html::from_html_unchecked(svg::diagram(&diagram, view.index, index).into());
        html! {
            <figure key={index} class="pattern">
                <figcaption><strong>{stock}</strong><span class="muted">{number}</span></figcaption>
                <div>{picture}</div>
                <ul class="key">{for view.key(&view.plan.patterns[index]).into_iter().map(entry)}</ul>
            </figure>
        }
    };
    html! {
        <section key={view.index} class="card patterns">
            <header><h3>{view.title()}</h3><p class="muted">{view.subtitle()}</p></header>
            {for view.diagrams(width).enumerate().map(pattern)}
        </section>
    }
}
