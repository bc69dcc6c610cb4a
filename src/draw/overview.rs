//! The answer in brief: what to buy, what it costs, the yield, and how good that is.

use super::lot_view::LotView;
use super::verdict::Verdict;
use crate::bill::{Charge, ChargeKind, total_cost};
use crate::messages::{Locale, say};
use crate::model::{Kind, Per};
use crate::saw::{CutTotal, SawTotals};

/// What leads the plan of a whole job.
pub struct Overview {
    /// Such as "Buy 12 bars and 3 sheets".
    pub headline: String,
    pub figures: Vec<Figure>,
    /// The verdict of the lot that is least sure.
    pub verdict: Verdict,
    /// Says how many pieces are not cut, if there are any.
    pub shortfall: Option<String>,
}

/// A number in words, with the caption that says what it counts.
pub struct Figure {
    pub caption: String,
    pub value: String,
}

impl Overview {
    pub fn new(views: &[LotView], locale: &Locale) -> Self {
        let mut figures = Vec::new();
        figures.extend(cost(views, locale));
        figures.extend(yields(views, locale));
        figures.extend(counts(views, locale));
        figures.extend(cutting(views, locale));

        let least_sure = views.iter().map(LotView::verdict).max();
        let missing: u64 = views.iter().map(LotView::missing).sum();
        Self {
            headline: headline(views, locale),
            figures,
            verdict: least_sure.unwrap_or(Verdict::Proven),
            shortfall: (missing > 0).then(|| say!(locale, "shortfall", count = missing)),
        }
    }

    /// Writes each figure after its caption.
    pub fn figure_texts(&self) -> Vec<String> {
        self.figures
            .iter()
            .map(|Figure { caption, value }| format!("{caption} {value}"))
            .collect()
    }
}

fn of_kind<'a>(views: &'a [LotView], kind: Kind) -> impl Iterator<Item = &'a LotView<'a>> {
    views.iter().filter(move |view| view.lot.kind == kind)
}

fn headline(views: &[LotView], locale: &Locale) -> String {
    match (bought(views, Kind::Linear), bought(views, Kind::Sheet)) {
        (Some(bars), Some(sheets)) => say!(locale, "buy-both", bars = bars, sheets = sheets),
        (Some(stock), None) | (None, Some(stock)) => say!(locale, "buy", stock = stock),
        _ if views.iter().all(|view| view.plan.patterns.is_empty()) => say!(locale, "nothing-cut"),
        _ if views.iter().any(|view| view.missing() > 0) => say!(locale, "stock-short"),
        _ => say!(locale, "buy-nothing"),
    }
}

/// Says how many bars or sheets are to be bought, if any are.
fn bought(views: &[LotView], kind: Kind) -> Option<String> {
    let first = of_kind(views, kind).next()?;
    let count: u64 = of_kind(views, kind)
        .flat_map(|view| view.bill().stock_charges())
        .filter(|charge| matches!(charge.kind, ChargeKind::Bought(_)))
        .map(|charge| charge.quantity as u64)
        .sum();
    (count > 0).then(|| first.stock_count(count))
}

/// Gives the total cost, if anything has a price. The caption says so if some stock has none.
fn cost(views: &[LotView], locale: &Locale) -> Option<Figure> {
    let charges: Vec<Charge> = views
        .iter()
        .flat_map(|view| view.bill().charges())
        .collect();
    let has_costs = charges.iter().any(|charge| charge.cost.is_some());
    let priced = views.iter().find(|view| has_costs || view.lot.priced)?;
    let buys_unpriced = charges
        .iter()
        .any(|charge| matches!(charge.kind, ChargeKind::Bought(_)) && charge.cost.is_none());
    let caption = if buys_unpriced {
        say!(locale, "figure-cost-partial")
    } else {
        say!(locale, "figure-cost")
    };
    Some(Figure {
        caption,
        value: priced.money(total_cost(&charges)),
    })
}

/// Lengths and areas do not add up, so a job with both bars and sheets has two yields.
fn yields(views: &[LotView], locale: &Locale) -> Vec<Figure> {
    let bars = yield_text(views, Kind::Linear, locale);
    let sheets = yield_text(views, Kind::Sheet, locale);
    let figure = |caption, value| Figure { caption, value };
    match (bars, sheets) {
        (Some(bars), Some(sheets)) => vec![
            figure(say!(locale, "figure-yield-bars"), bars),
            figure(say!(locale, "figure-yield-sheets"), sheets),
        ],
        (Some(only), None) | (None, Some(only)) => vec![figure(say!(locale, "figure-yield"), only)],
        (None, None) => Vec::new(),
    }
}

/// Writes the yield of all the lots of one kind, each weighted by the stock that it uses.
fn yield_text(views: &[LotView], kind: Kind, locale: &Locale) -> Option<String> {
    let mut in_pieces = 0.0;
    let mut in_stock = 0.0;
    for view in of_kind(views, kind) {
        for pattern in &view.plan.patterns {
            let stock = &view.lot.stock[pattern.stock];
            let measure = stock.size.measure() as f64 * pattern.count as f64;
            in_pieces += measure * view.plan.material_yield;
            in_stock += measure;
        }
    }
    if in_stock == 0.0 {
        return None;
    }
    let number = locale.number(in_pieces / in_stock * 100.0, 2);
    Some(say!(locale, "percent", number = number))
}

/// Counts the pieces and the patterns.
fn counts(views: &[LotView], locale: &Locale) -> [Figure; 2] {
    let patterns = || views.iter().flat_map(|view| &view.plan.patterns);
    let pieces: u64 = patterns()
        .map(|pattern| pattern.count * pattern.pieces.len() as u64)
        .sum();
    [
        Figure {
            caption: say!(locale, "figure-pieces"),
            value: locale.number(pieces as f64, 0),
        },
        Figure {
            caption: say!(locale, "figure-patterns"),
            value: locale.number(patterns().count() as f64, 0),
        },
    ]
}

/// Gives the number and the length of the cuts, such as `84 · 96.2 m`, and then of the trims.
fn cutting(views: &[LotView], locale: &Locale) -> Vec<Figure> {
    let Some(first) = views.first() else {
        return Vec::new();
    };
    let mut cuts = CutTotal::default();
    let mut trims = CutTotal::default();
    for view in views {
        let totals = SawTotals::of(view.lot, view.plan, view.unit);
        cuts += totals.cuts;
        trims += totals.trims;
    }

    let per = Per::usual(first.unit);
    let mut figures = Vec::new();
    for (caption, total) in [
        (say!(locale, "figure-cuts"), cuts),
        (say!(locale, "figure-trims"), trims),
    ] {
        if total.count == 0 {
            continue;
        }
        let mut value = locale.number(total.count as f64, 0);
        if total.nanometres > 0.0 {
            let length = locale.number(total.nanometres / per.length().0 as f64, 1);
            value += &format!(" · {length} {}", per.symbol());
        }
        figures.push(Figure { caption, value });
    }
    figures
}
