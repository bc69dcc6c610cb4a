//! How good a plan is known to be.

use crate::messages::{Locale, say};
use crate::model::{Lot, LotPlan, Status};

/// How near a plan is known to be to the best. The variants are ordered from the surest down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// No plan costs less.
    Proven,
    /// No plan's stock costs less. Cutting has a price too, and another plan may need less of it.
    CheapestStock,
    /// No plan cuts more, but parts are left out, so this must not read as a success.
    MostCut,
    /// The cost is at most this many tenths of a percent above the lower bound.
    Within(u64),
    /// Nothing is proven either way.
    Unknown,
}

impl Verdict {
    pub(super) fn of(lot: &Lot, plan: &LotPlan) -> Self {
        if plan.status == Status::Optimal {
            let cutting_has_price = lot.prices.cut.is_some() || lot.prices.cut_length.is_some();
            return if !plan.unplaced.is_empty() {
                Self::MostCut
            } else if cutting_has_price {
                Self::CheapestStock
            } else {
                Self::Proven
            };
        }
        if plan.bound <= 0.0 || plan.ran_out() {
            return Self::Unknown;
        }
        // The gap is (cost - bound) / bound. It is rounded up, so that it is never understated.
        let tenths_of_percent = (plan.cost - plan.bound) * 1000.0 / plan.bound;
        Self::Within(tenths_of_percent.ceil().max(1.0) as u64)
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
