//! What leads the plan: the answer, what to buy, and what is left over.

use crate::draw::{Charge, Item, LotView, Overview, Verdict};
use crate::export::markup::{Markup, element, text_element};
use crate::messages::{Locale, say};

/// On a grid of 24.
pub const TICK_PATH: &str = "M5 13l4 4L19 7";
const NUMBER: &str = "td class=\"number\"";

pub fn overview(views: &[LotView], locale: &Locale) -> Markup {
    let Overview {
        headline,
        figures,
        verdict,
        shortfall,
    } = Overview::new(views, locale);
    let words = Markup::text(&verdict.text(locale));
    let tick = element(
        r#"svg class="icon" viewBox="0 0 24 24" aria-hidden="true""#,
        [element(&format!("path d=\"{TICK_PATH}\""), [])],
    );
    let verdict = match verdict {
        Verdict::Proven | Verdict::CheapestStock => {
            element("p class=\"verdict proven\"", [tick, words])
        }
        _ => element("p class=\"verdict\"", [words]),
    };
    let figure = |(caption, value): &(String, String)| {
        element(
            "div",
            [text_element("dt", caption), text_element("dd", value)],
        )
    };
    let sentences = views.iter().flat_map(|view| {
        let lot = if views.len() > 1 {
            format!("{} · ", view.title())
        } else {
            String::new()
        };
        view.unplaced()
            .into_iter()
            .map(move |sentence| text_element("li", &format!("{lot}{sentence}")))
    });
    let shortfall = shortfall.map(|text| {
        element(
            "div class=\"notice shortfall\"",
            [text_element("strong", &text), element("ul", sentences)],
        )
    });
    let head = [
        element("header", [text_element("h2", &headline), verdict]),
        element("dl", figures.iter().map(figure)),
    ];
    element("div class=\"overview\"", head.into_iter().chain(shortfall))
}

pub fn shopping_list(views: &[LotView], locale: &Locale) -> Markup {
    let charges: Vec<Vec<Charge>> = views.iter().map(LotView::charges).collect();
    let has_costs = charges
        .iter()
        .flatten()
        .any(|charge| charge.cost.is_some() || matches!(charge.item, Item::Owned(_)));
    let row = |view: &LotView, charge: &Charge| {
        let cost = match charge.item {
            Item::Owned(_) => {
                text_element("td class=\"number muted\"", &say!(locale, "owned-stock"))
            }
            _ => text_element(
                NUMBER,
                &charge.cost.map(|cost| view.money(cost)).unwrap_or_default(),
            ),
        };
        [
            text_element("td", &charge.title),
            text_element(NUMBER, &view.quantity_text(charge)),
        ]
        .into_iter()
        .chain(has_costs.then_some(cost))
        .collect()
    };
    let lots = views.iter().zip(&charges).map(|(view, charges)| {
        (
            view,
            charges.iter().map(|charge| row(view, charge)).collect(),
        )
    });
    let numbers = [say!(locale, "column-quantity")]
        .into_iter()
        .chain(has_costs.then(|| say!(locale, "figure-cost")));
    table(
        locale,
        &say!(locale, "shopping-list"),
        say!(locale, "column-item"),
        numbers.collect(),
        lots,
    )
}

pub fn offcut_list(views: &[LotView], locale: &Locale) -> Markup {
    let rows = |view: &LotView| {
        let row = |(size, count)| {
            let size = format!("{} {}", view.size_text(size), view.unit.symbol());
            view.with_copies(size, count).replace(' ', "\u{a0}")
        };
        let sizes: Vec<String> = view.kept_offcuts().into_iter().map(row).collect();
        Vec::from_iter((!sizes.is_empty()).then(|| text_element("td", &sizes.join(", "))))
    };
    let lots = views.iter().map(|view| (view, rows(view)));
    table(
        locale,
        &say!(locale, "offcuts"),
        say!(locale, "column-sizes"),
        Vec::new(),
        lots,
    )
}

/// Each lot's name stands beside its rows. With no rows there is no table.
fn table<'a>(
    locale: &Locale,
    caption: &str,
    heading: String,
    numbers: Vec<String>,
    lots: impl Iterator<Item = (&'a LotView<'a>, Vec<Markup>)>,
) -> Markup {
    let body = |(view, rows): (&LotView, Vec<Markup>)| {
        let mut name = Some(text_element(
            &format!("th scope=\"rowgroup\" rowspan=\"{}\"", rows.len()),
            &view.title(),
        ));
        element(
            "tbody",
            rows.into_iter()
                .map(|cells| element("tr", name.take().into_iter().chain([cells]))),
        )
    };
    let bodies: Vec<Markup> = lots
        .filter(|(_, rows)| !rows.is_empty())
        .map(body)
        .collect();
    if bodies.is_empty() {
        return Markup::default();
    }
    let headings =
        [say!(locale, "lot-name"), heading].map(|text| text_element("th scope=\"col\"", &text));
    let numbers = numbers
        .iter()
        .map(|text| text_element("th scope=\"col\" class=\"number\"", text));
    let head = [
        text_element("caption", caption),
        element(
            "thead",
            [element("tr", headings.into_iter().chain(numbers))],
        ),
    ];
    element("table class=\"shopping\"", head.into_iter().chain(bodies))
}
