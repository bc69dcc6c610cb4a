//! A point of the chart in figures, beside the present stock.

use yew::prelude::*;

use crate::advise::Purchase;
use crate::app::components::Page;
use crate::draw::LotView;
use crate::messages::say;
use crate::model::Trial;

/// What would be bought with the present stock, and with the lengths that are shown.
#[derive(Clone, Copy, PartialEq)]
pub struct Alternatives {
    pub present: Purchase,
    pub advised: Purchase,
}

struct Figure {
    caption: String,
    value: String,
}

/// Draws the figures of a trial. The given `notes` come before those that are added here.
pub fn figures(
    page: &Page,
    view: &LotView,
    trial: &Trial,
    Alternatives { present, advised }: Alternatives,
    mut notes: Vec<String>,
) -> Html {
    let amounts = view.amounts();
    let mut figures = vec![
        Figure {
            caption: say!(page, "adviser-stock"),
            value: amounts.count(trial.count),
        },
        Figure {
            caption: say!(page, "advice-material"),
            value: amounts.material(trial.material),
        },
    ];
    if present.is_complete {
        if present.material == advised.material {
            notes.push(say!(page, "adviser-same"));
        } else {
            figures.push(material_saved(view, present.material, advised.material));
        }
        if let (Some(before), Some(after)) = (present.total, advised.total)
            && before != after
        {
            figures.push(money_saved(view, before - after));
            notes.push(say!(page, "adviser-priced"));
        }
    } else {
        notes.push(say!(page, "adviser-present-short"));
    }
    html! {
        <>
            <dl>
                for Figure { caption, value } in figures {
                    <div><dt>{caption}</dt><dd>{value}</dd></div>
                }
            </dl>
            <p class="muted note">{notes.join(" ")}</p>
        </>
    }
}

fn material_saved(view: &LotView, before: f64, after: f64) -> Figure {
    let locale = view.locale;
    let caption = if after < before {
        say!(locale, "adviser-saves")
    } else {
        say!(locale, "adviser-takes-more")
    };
    let difference = (before - after).abs();
    let amount = view.amounts().material(difference);
    let value = if before == 0.0 {
        amount
    } else {
        let percent = locale.number(100.0 * difference / before, 1);
        say!(
            locale,
            "adviser-difference",
            amount = amount,
            percent = percent
        )
    };
    Figure { caption, value }
}

fn money_saved(view: &LotView, saved: f64) -> Figure {
    let caption = if saved > 0.0 {
        say!(view.locale, "adviser-saves-money")
    } else {
        say!(view.locale, "adviser-costs-more")
    };
    Figure {
        caption,
        value: view.money(saved.abs()),
    }
}
