//! What leads the plan: the answer, what to buy, and what is left over.

use crate::bill::{Charge, ChargeKind};
use crate::draw::{Figure, LotView, Overview, Verdict};
use crate::export::markup::{Markup, element, text_element};
use crate::messages::{Locale, say};

/// The outline of a tick, on the 24 × 24 grid of the page's icons.
pub const TICK_PATH: &str = "M5 13l4 4L19 7";
const NUMBER_CELL: &str = r#"td class="number""#;

/// Shows the headline, the verdict and the figures, and any parts that are not cut.
pub fn overview(views: &[LotView], locale: &Locale) -> Markup {
    let overview = Overview::new(views, locale);
    let header = [
        text_element("h2", &overview.headline),
        verdict(overview.verdict, locale),
    ];
    let mut contents = vec![
        element("header", header),
        element("dl", overview.figures.iter().map(figure)),
    ];
    if let Some(heading) = &overview.shortfall {
        contents.push(shortfall(views, heading));
    }
    element(r#"div class="overview""#, contents)
}

fn verdict(verdict: Verdict, locale: &Locale) -> Markup {
    let words = Markup::text(&verdict.text(locale));
    if matches!(verdict, Verdict::Proven | Verdict::CheapestStock) {
        let path = element(&format!(r#"path d="{TICK_PATH}""#), []);
        let tick = element(
            r#"svg class="icon" viewBox="0 0 24 24" aria-hidden="true""#,
            [path],
        );
        element(r#"p class="verdict proven""#, [tick, words])
    } else {
        element(r#"p class="verdict""#, [words])
    }
}

fn figure(Figure { caption, value }: &Figure) -> Markup {
    element(
        "div",
        [text_element("dt", caption), text_element("dd", value)],
    )
}

fn shortfall(views: &[LotView], heading: &str) -> Markup {
    let mut entries = Vec::new();
    for view in views {
        for mut sentence in view.unplaced() {
            if views.len() > 1 {
                sentence = format!("{} · {sentence}", view.title());
            }
            entries.push(text_element("li", &sentence));
        }
    }
    let contents = [text_element("strong", heading), element("ul", entries)];
    element(r#"div class="notice shortfall""#, contents)
}

/// Makes the table of every lot's bill. It has a column of costs only if that would say something.
pub fn shopping_list(views: &[LotView], locale: &Locale) -> Markup {
    let bills: Vec<Vec<Charge>> = views.iter().map(|view| view.bill().charges()).collect();
    let has_costs = bills
        .iter()
        .flatten()
        .any(|charge| charge.cost.is_some() || matches!(charge.kind, ChargeKind::Owned(_)));

    let mut headings = vec![
        text_heading(&say!(locale, "column-item")),
        number_heading(&say!(locale, "column-quantity")),
    ];
    if has_costs {
        headings.push(number_heading(&say!(locale, "figure-cost")));
    }
    let mut groups = Vec::new();
    for (view, charges) in views.iter().zip(&bills) {
        let rows = charges
            .iter()
            .map(|charge| charge_cells(view, charge, has_costs));
        groups.extend(row_group(view, rows.collect()));
    }
    table(&say!(locale, "shopping-list"), headings, groups, locale)
}

fn charge_cells(view: &LotView, charge: &Charge, has_costs: bool) -> Markup {
    let mut cells = vec![
        text_element("td", &view.charge_title(charge)),
        text_element(NUMBER_CELL, &view.quantity_text(charge)),
    ];
    if has_costs {
        cells.push(cost_cell(view, charge));
    }
    Markup::from_iter(cells)
}

fn cost_cell(view: &LotView, charge: &Charge) -> Markup {
    if matches!(charge.kind, ChargeKind::Owned(_)) {
        let words = say!(view.locale, "owned-stock");
        return text_element(r#"td class="number muted""#, &words);
    }
    let cost = charge.cost.map(|cost| view.money(cost));
    text_element(NUMBER_CELL, &cost.unwrap_or_default())
}

/// Makes the table of the offcuts to keep, with one row for each lot that has some.
pub fn offcut_list(views: &[LotView], locale: &Locale) -> Markup {
    let mut groups = Vec::new();
    for view in views {
        let mut sizes = Vec::new();
        for (size, count) in view.kept_offcuts() {
            let size = format!("{} {}", view.size_text(size), view.unit.symbol());
            // A line may break between two sizes, but not within one.
            sizes.push(view.with_copies(size, count).replace(' ', "\u{a0}"));
        }
        if !sizes.is_empty() {
            groups.extend(row_group(view, vec![text_element("td", &sizes.join(", "))]));
        }
    }
    let headings = vec![text_heading(&say!(locale, "column-sizes"))];
    table(&say!(locale, "offcuts"), headings, groups, locale)
}

fn text_heading(text: &str) -> Markup {
    text_element(r#"th scope="col""#, text)
}

fn number_heading(text: &str) -> Markup {
    text_element(r#"th scope="col" class="number""#, text)
}

/// Puts a lot's name beside its rows, if it has any. Each of `rows` is the cells of one row.
fn row_group(view: &LotView, mut rows: Vec<Markup>) -> Option<Markup> {
    let tag = format!(r#"th scope="rowgroup" rowspan="{}""#, rows.len());
    let first = rows.first_mut()?;
    *first = Markup::from_iter([text_element(&tag, &view.title()), first.clone()]);
    let rows = rows.into_iter().map(|cells| element("tr", [cells]));
    Some(element("tbody", rows))
}

/// Makes a table whose first column names the material. With no rows there is no table.
fn table(caption: &str, mut headings: Vec<Markup>, groups: Vec<Markup>, locale: &Locale) -> Markup {
    if groups.is_empty() {
        return Markup::default();
    }
    headings.insert(0, text_heading(&say!(locale, "lot-name")));
    let mut contents = vec![
        text_element("caption", caption),
        element("thead", [element("tr", headings)]),
    ];
    contents.extend(groups);
    element(r#"table class="shopping""#, contents)
}
