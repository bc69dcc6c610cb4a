//! The lines of a lot's bill in words.

use super::lot_view::LotView;
use crate::bill::{Charge, ChargeKind};
use crate::messages::say;

impl LotView<'_> {
    /// Names what is charged for, such as `4000 mm` or `Cuts`.
    pub fn charge_title(&self, charge: &Charge) -> String {
        match charge.kind {
            ChargeKind::Bought(row) | ChargeKind::Owned(row) => self.stock_title(row),
            ChargeKind::Band(band) => {
                say!(self.locale, "charge-band", band = self.band_title(band))
            }
            ChargeKind::Cuts => say!(self.locale, "charge-cuts"),
            ChargeKind::CutLength => say!(self.locale, "charge-cut-length"),
        }
    }

    /// Writes a charge's quantity, such as `3` or `12.40 m`.
    pub fn quantity_text(&self, charge: &Charge) -> String {
        match charge.per {
            Some(per) => format!(
                "{} {}",
                self.locale.number(charge.quantity, 2),
                per.symbol()
            ),
            None => self.locale.number(charge.quantity, 0),
        }
    }

    /// Writes a whole line of the bill, such as `3 × 4000 mm = 64.50`.
    pub fn charge_text(&self, charge: &Charge) -> String {
        let title = self.charge_title(charge);
        let quantity = self.quantity_text(charge);
        let cost = match (charge.cost, charge.kind) {
            (Some(cost), _) => format!(" = {}", self.money(cost)),
            (None, ChargeKind::Owned(_)) => format!(" ({})", say!(self.locale, "owned-stock")),
            (None, _) => String::new(),
        };
        match charge.kind {
            ChargeKind::Bought(_) | ChargeKind::Owned(_) => format!("{quantity} × {title}{cost}"),
            ChargeKind::Band(_) | ChargeKind::Cuts | ChargeKind::CutLength => {
                format!("{title}: {quantity}{cost}")
            }
        }
    }

    /// Writes an amount in the job's currency.
    pub fn money(&self, amount: f64) -> String {
        self.currency.text(amount, self.locale)
    }
}
