//! The answer in brief: what to buy, what it costs, the yield, and how good that is.

use super::{Charge, Item, LotView};
use crate::messages::{Locale, say};
use crate::model::{Kind, Lot, LotPlan, Per, Status};

pub struct Overview {
    /// Such as "Buy 12 bars and 3 sheets".
    pub headline: String,
    /// Each with its caption.
    pub figures: Vec<(String, String)>,
    /// That of the lot that is least sure.
    pub verdict: Verdict,
    /// Says how many pieces are not cut, if any.
    pub shortfall: Option<String>,
}

/// How near a plan is known to be to the best. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Proven,
    /// Proven, but cutting has a price too, which another plan may have less of.
    CheapestStock,
    /// Proven, but with parts left out, which must not read as a success.
    MostCut,
    /// Tenths of a percent, rounded up.
    Within(u64),
    Unknown,
}

impl Verdict {
    pub(super) fn of(lot: &Lot, plan: &LotPlan) -> Self {
        if plan.status == Status::Optimal && !plan.unplaced.is_empty() {
            Self::MostCut
        } else if plan.status == Status::Optimal {
            if lot.prices.cut.or(lot.prices.cut_length).is_some() {
                Self::CheapestStock
            } else {
                Self::Proven
            }
        } else if plan.bound <= 0.0 || plan.ran_out() {
            Self::Unknown
        } else {
            Self::Within(
                ((plan.cost - plan.bound) * 1000.0 / plan.bound)
                    .ceil()
                    .max(1.0) as u64,
            )
        }
    }

    pub fn text(self, locale: &Locale) -> String {
        match self {
            Self::Proven => say!(locale, "verdict-proven"),
            Self::CheapestStock => say!(locale, "verdict-cheapest-stock"),
            Self::MostCut => say!(locale, "verdict-most-cut"),
            Self::Within(tenths) => {
                say!(
                    locale,
                    "verdict-within",
                    percent = locale.number(tenths as f64 / 10.0, 1)
                )
            }
            Self::Unknown => say!(locale, "verdict-unknown"),
        }
    }
}

impl Overview {
    /// Each after its caption.
    pub fn figure_texts(&self) -> Vec<String> {
        self.figures
            .iter()
            .map(|(caption, value)| format!("{caption} {value}"))
            .collect()
    }

    pub fn new(views: &[LotView], locale: &Locale) -> Self {
        let patterns = || views.iter().flat_map(|view| &view.plan.patterns);
        let mut figures = Vec::new();
        let charges: Vec<Charge> = views.iter().flat_map(LotView::charges).collect();
        let is_priced =
            |view: &&LotView| view.lot.priced || charges.iter().any(|charge| charge.cost.is_some());
        if let Some(view) = views.iter().find(is_priced) {
            let buys_unpriced = charges
                .iter()
                .any(|charge| matches!(charge.item, Item::Stock(_)) && charge.cost.is_none());
            let caption = if buys_unpriced {
                say!(locale, "figure-cost-partial")
            } else {
                say!(locale, "figure-cost")
            };
            figures.push((
                caption,
                view.money(
                    charges
                        .iter()
                        .filter_map(|charge| charge.cost)
                        .fold(0.0, |sum, cost| sum + cost),
                ),
            ));
        }
        figures.extend(yields(views, locale));
        let pieces: u64 = patterns()
            .map(|pattern| pattern.count * pattern.pieces.len() as u64)
            .sum();
        figures.push((
            say!(locale, "figure-pieces"),
            locale.number(pieces as f64, 0),
        ));
        figures.push((
            say!(locale, "figure-patterns"),
            locale.number(patterns().count() as f64, 0),
        ));
        figures.extend(cutting(views, locale));

        let missing: u64 = views.iter().map(LotView::missing).sum();
        Self {
            headline: headline(views, locale),
            figures,
            verdict: views
                .iter()
                .map(LotView::verdict)
                .max()
                .unwrap_or(Verdict::Proven),
            shortfall: (missing > 0).then(|| say!(locale, "shortfall", count = missing)),
        }
    }
}

fn of_kind<'a>(views: &'a [LotView], kind: Kind) -> impl Iterator<Item = &'a LotView<'a>> {
    views.iter().filter(move |view| view.lot.kind == kind)
}

fn headline(views: &[LotView], locale: &Locale) -> String {
    let bought = |kind| {
        let purchases = of_kind(views, kind).flat_map(LotView::purchases);
        let count: u64 = purchases
            .filter(|row| matches!(row.item, Item::Stock(_)))
            .map(|row| row.quantity as u64)
            .sum();
        of_kind(views, kind)
            .next()
            .filter(|_| count > 0)
            .map(|view| view.stock_count(count))
    };
    match (bought(Kind::Linear), bought(Kind::Sheet)) {
        (Some(bars), Some(sheets)) => say!(locale, "buy-both", bars = bars, sheets = sheets),
        (Some(stock), None) | (None, Some(stock)) => say!(locale, "buy", stock = stock),
        _ if views.iter().all(|view| view.plan.patterns.is_empty()) => say!(locale, "nothing-cut"),
        _ if views.iter().any(|view| view.missing() > 0) => say!(locale, "stock-short"),
        _ => say!(locale, "buy-nothing"),
    }
}

/// `Cuts 84 · 96.2 m`, and the trims apart.
fn cutting(views: &[LotView], locale: &Locale) -> Vec<(String, String)> {
    let passes: Vec<_> = views.iter().map(LotView::passes).collect();
    let figure = |(index, caption): (usize, String)| {
        let count: u64 = passes.iter().map(|passes| passes[index].count).sum();
        let nanometres: f64 = passes.iter().map(|passes| passes[index].nanometres).sum();
        let per = Per::usual(views.first()?.unit);
        let length = format!(
            " · {} {}",
            locale.number(nanometres / per.length().0 as f64, 1),
            per.symbol()
        );
        (count > 0).then(|| {
            (
                caption,
                locale.number(count as f64, 0) + if nanometres > 0.0 { &length } else { "" },
            )
        })
    };
    [say!(locale, "figure-cuts"), say!(locale, "figure-trims")]
        .into_iter()
        .enumerate()
        .filter_map(figure)
        .collect()
}

/// Lengths and areas do not add up, so a job of both kinds has two yields.
fn yields(views: &[LotView], locale: &Locale) -> Vec<(String, String)> {
    let percent = |kind| {
        let (mut parts, mut stock) = (0.0, 0.0);
        for view in of_kind(views, kind) {
            for pattern in &view.plan.patterns {
                let material =
                    view.lot.stock[pattern.stock].size.measure() as f64 * pattern.count as f64;
                parts += material * view.plan.material_yield;
                stock += material;
            }
        }
        (stock > 0.0).then(|| {
            say!(
                locale,
                "percent",
                number = locale.number(parts / stock * 100.0, 2)
            )
        })
    };
    match (percent(Kind::Linear), percent(Kind::Sheet)) {
        (Some(bars), Some(sheets)) => {
            vec![
                (say!(locale, "figure-yield-bars"), bars),
                (say!(locale, "figure-yield-sheets"), sheets),
            ]
        }
        (bars, sheets) => bars
            .or(sheets)
            .map(|only| (say!(locale, "figure-yield"), only))
            .into_iter()
            .collect(),
    }
}
