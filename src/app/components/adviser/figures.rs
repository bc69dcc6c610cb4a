//! A point of the chart in figures, beside the present stock.

use yew::prelude::*;

use super::saving::Present;
use crate::app::components::Page;
use crate::draw::LotView;
use crate::messages::say;
use crate::model::Trial;

/// `notes` are to go before its own.
pub fn figures(
    page: &Page,
    view: &LotView,
    trial: &Trial,
    present: Option<Present>,
    mut notes: Vec<String>,
) -> Html {
    let amounts = view.amounts();
    let mut figures = vec![
        (say!(page, "adviser-stock"), amounts.count(trial.count)),
        (
            say!(page, "advice-material"),
            amounts.material(trial.material),
        ),
    ];
    let difference = |amount: String, share: f64| {
        say!(
            page,
            "adviser-difference",
            amount = amount,
            percent = page.number(100.0 * share, 1)
        )
    };
    match present {
        None => {}
        Some(Present { material: None, .. }) => notes.push(say!(page, "adviser-present-short")),
        Some(Present {
            material: Some(before),
            money,
            uses_owned,
        }) => {
            notes.extend(uses_owned.then(|| say!(page, "adviser-owned")));
            let saved = before - trial.material;
            let caption = if saved > 0.0 {
                say!(page, "adviser-saves")
            } else {
                say!(page, "adviser-takes-more")
            };
            match saved {
                0.0 => notes.push(say!(page, "adviser-same")),
                _ => figures.push((
                    caption,
                    difference(amounts.material(saved.abs()), saved.abs() / before),
                )),
            }
            if let Some((cost, rate)) = money {
                let saved = cost - rate * trial.material;
                let caption = if view.currency.rounded(saved) >= 0.0 {
                    say!(page, "adviser-saves-money")
                } else {
                    say!(page, "adviser-costs-more")
                };
                figures.push((caption, view.money(saved.abs())));
                notes.push(say!(page, "adviser-priced"));
            }
        }
    }
    html! {
        <>
            <dl>
                for (caption, value) in figures {
                    <div><dt>{caption}</dt><dd>{value}</dd></div>
                }
            </dl>
            if !notes.is_empty() {
                <p class="muted note">{notes.join(" ")}</p>
            }
        </>
    }
}
