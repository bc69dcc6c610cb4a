//! A saved material is a job of one lot with no parts. Its owned stock follows what is cut.

use serde::{Deserialize, Serialize};

use super::as_job_file;
use crate::draw::LotView;
use crate::messages::say;
use crate::model::{
    Axis, Entry, FORMAT_VERSION, JobFile, Kind, LotFile, Pair, Size, StockFile, Unit,
};

pub fn as_material(lot: &LotFile, unit: Unit) -> JobFile {
    let lots = vec![LotFile {
        parts: Vec::new(),
        subtract_banding: false,
        ..lot.clone()
    }];
    as_job_file(&JobFile {
        version: Some(FORMAT_VERSION),
        unit,
        lots,
        ..JobFile::default()
    })
}

/// Changes to the owned stock. Each is a size, and the number of pieces that are added or, if it is
/// negative, taken. Bookings store them as these pairs.
pub type Changes = Vec<(Size, i64)>;

/// How many pieces of owned stock some changes add, and how many they take.
#[derive(Default)]
pub struct Totals {
    pub added: u64,
    pub taken: u64,
}

impl Totals {
    pub fn of<'a>(changes: impl Iterator<Item = &'a Changes>) -> Self {
        let mut totals = Self::default();
        for &(_, count) in changes.flatten() {
            if count > 0 {
                totals.added += count.unsigned_abs();
            } else {
                totals.taken += count.unsigned_abs();
            }
        }
        totals
    }
}

/// The changes that add pieces, which are the offcuts.
pub fn gains(changes: &Changes) -> impl Iterator<Item = &(Size, i64)> {
    changes.iter().filter(|(_, count)| *count > 0)
}

/// What cutting a lot's plan does to the owned stock. An offcut that the trims would take all of is
/// not kept, as no lot could use it.
pub fn changes(view: &LotView) -> Changes {
    let is_usable = |&(size, _): &(Size, u64)| {
        view.lot
            .axes()
            .iter()
            .all(|&axis| size[axis] > view.lot.trims(axis))
    };
    let used = view
        .owned_used()
        .into_iter()
        .map(|(size, count)| (size, -(count as i64)));
    let kept = view
        .kept_offcuts()
        .into_iter()
        .filter(is_usable)
        .map(|(size, count)| (size, count as i64));
    used.chain(kept).collect()
}

/// The size and number of an owned row. One with no number never runs out, and is left alone.
fn owned(row: &StockFile, kind: Kind, unit: Unit) -> Option<(Size, i64)> {
    let width = if kind == Kind::Sheet {
        row.width.side(unit).ok()?
    } else {
        Size::BAR_WIDTH
    };
    let size = Pair([row.length.side(unit).ok()?, width]);
    let count = row.quantity.count().ok()?? as i64;
    row.owned.then_some((size, count))
}

/// How many of the owned pieces of `before` are not in `after`.
pub fn owned_lost(before: &JobFile, after: &JobFile) -> u64 {
    let rows = before.lots.iter().flat_map(|lot| {
        lot.stock
            .iter()
            .filter_map(|row| owned(row, lot.kind, before.unit))
    });
    let wanted: Changes = rows.map(|(size, count)| (size, -count)).collect();
    shortfall(&wanted, &adjust(&mut after.clone(), &wanted, ""))
}

/// The number of pieces that were to be taken, and were not there.
pub fn shortfall(wanted: &Changes, made: &Changes) -> u64 {
    wanted
        .iter()
        .zip(made)
        .map(|(wanted, made)| wanted.1.abs_diff(made.1))
        .sum()
}

/// Returns the changes as far as they could be made. New rows get `name`.
fn adjust(material: &mut JobFile, changes: &Changes, name: &str) -> Changes {
    let unit = material.unit;
    let Some(lot) = material.lots.first_mut() else {
        return Vec::new();
    };
    let change = |&(size, wanted): &(Size, i64)| {
        let mut left = wanted;
        let kind = lot.kind;
        lot.stock.retain_mut(|row| {
            let Some((_, count)) =
                owned(row, kind, unit).filter(|&(own, _)| own == size && left != 0)
            else {
                return true;
            };
            let new = (count + left).max(0);
            row.quantity = Entry::Number(new as f64);
            left -= new - count;
            new > 0
        });
        if left > 0 {
            let side = |axis| Entry::of_length(size[axis], unit);
            let width = if kind == Kind::Sheet {
                side(Axis::Y)
            } else {
                Entry::Blank
            };
            let quantity = Entry::Number(std::mem::take(&mut left) as f64);
            lot.stock.push(StockFile {
                name: name.to_owned(),
                length: side(Axis::X),
                width,
                quantity,
                owned: true,
                ..StockFile::default()
            });
        }
        (size, wanted - left)
    };
    changes.iter().map(change).collect()
}

/// What one lot of a job did to a saved material. This is a saved format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Booking {
    /// The material's id.
    pub material: String,
    /// The material before the booking, or `None` if it had not been saved yet.
    before: Option<JobFile>,
    pub after: JobFile,
    /// Sizes are in nanometres.
    pub changes: Changes,
}

impl Booking {
    /// A lot with no `saved` material becomes one.
    pub fn new(material: String, saved: Option<JobFile>, lot: &LotFile, view: &LotView) -> Self {
        let mut after = saved.clone().unwrap_or_else(|| as_material(lot, view.unit));
        let changes = adjust(&mut after, &changes(view), &say!(view.locale, "offcut"));
        Self {
            material,
            before: saved,
            after,
            changes,
        }
    }

    /// The material without this booking, and with whatever has been done to it since. `None`
    /// deletes it. The error counts the offcuts that have been used since, whose stock cannot be
    /// whole again.
    pub fn undone(&self, mut material: JobFile) -> Result<Option<JobFile>, u64> {
        if material == self.after {
            return Ok(self.before.clone());
        }
        let wanted = self
            .changes
            .iter()
            .rev()
            .map(|&(size, count)| (size, -count))
            .collect();
        match shortfall(&wanted, &adjust(&mut material, &wanted, "")) {
            0 => Ok(Some(material)),
            used => Err(used),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::messages::Locale;

    fn pile(material: &JobFile) -> String {
        material.lots[0]
            .stock
            .iter()
            .map(|row| format!("{}×{}", row.quantity, row.length))
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn a_booking_swaps_used_stock_for_offcuts_and_is_undone_around_later_ones() {
        let order = br#"{"lots": [{"name": "Oak", "kind": "linear", "kerf": 5, "minOffcut": 300,
            "stock": [{"length": 3000}, {"length": 1000, "quantity": 3, "owned": true}],
            "parts": [{"length": 990, "quantity": 2}, {"length": 2500}]}]}"#;
        let order = JobFile::from_json(order).unwrap();
        let locale = Locale::english();
        let job = order.validate().unwrap();
        let plan = crate::solve(
            &job,
            &crate::Options {
                effort: Some(1_000),
                ..crate::Options::default()
            },
        )
        .unwrap();
        let view = LotView::all(&job, &plan, &locale)[0];

        let first = Booking::new(String::new(), None, &order.lots[0], &view);
        assert_eq!(pile(&first.after), "×3000 1×1000 1×495");
        assert_eq!(first.undone(first.after.clone()), Ok(None));
        assert_eq!(first.undone(as_material(&order.lots[0], job.unit)), Err(1));

        let second = Booking::new(
            String::new(),
            Some(first.after.clone()),
            &order.lots[0],
            &view,
        );
        assert_eq!(
            (
                pile(&second.after).as_str(),
                shortfall(&changes(&view), &second.changes)
            ),
            ("×3000 2×495", 1)
        );
        assert_eq!(
            pile(&first.undone(second.after.clone()).unwrap().unwrap()),
            "×3000 1×495 2×1000"
        );
        assert_eq!(owned_lost(&second.after, &first.after), 1);
    }
}
