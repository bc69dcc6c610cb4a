//! Finds sizes that are valid but hardly meant, such as a part of 1.593 mm. They are marked, and
//! planned all the same.

use super::{Column, Table};
use crate::model::{Kind, Length, LotFile, Unit};

/// A size that is this many times smaller or larger than the usual one in its lot is odd. A wrong
/// unit or a misread thousands mark is out by 10 to 1,000, while a lipping beside its panel is out
/// by up to 50.
const ODD_RATIO: i64 = 100;
/// Sizes from 20 mm to 20 m are common enough beside any others.
const COMMON_SIZES: [Length; 2] = [Length(20_000_000), Length(20_000_000_000)];
/// The usual size is judged by this many rows of each table, so that typing in a long one stays
/// quick.
const SAMPLED_ROWS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Oddity {
    SmallerThanKerf,
    FarSmallerThanOthers,
    FarLargerThanOthers,
}

/// The kerf and the usual size of one lot, which each of its sizes is compared with.
pub struct UsualSizes {
    kerf: Length,
    /// The median of the sides of its parts and stock. Of two middle ones, this is the smaller and
    /// then the larger.
    medians: Option<[Length; 2]>,
}

impl UsualSizes {
    pub fn of(lot: &LotFile, unit: Unit) -> Self {
        let columns: &[Column] = match lot.kind {
            Kind::Linear => &[Column::Length],
            Kind::Sheet => &[Column::Length, Column::Width],
        };
        let mut sides = Vec::new();
        for rows in [Table::Parts.of(lot), Table::Stock.of(lot)] {
            for row in (0..rows.count().min(SAMPLED_ROWS)).filter(|&row| rows.is_enabled(row)) {
                let entries = columns.iter().map(|&column| rows.entry(row, column));
                sides.extend(entries.filter_map(|entry| entry.side(unit).ok()));
            }
        }
        sides.sort();
        let count = sides.len();
        Self {
            kerf: lot.kerf.side(unit).unwrap_or_default(),
            medians: (count > 0).then(|| [sides[(count - 1) / 2], sides[count / 2]]),
        }
    }

    pub fn judge(&self, side: Length, table: Table) -> Option<Oddity> {
        if side < self.kerf {
            return Some(Oddity::SmallerThanKerf);
        }
        let [lower_median, upper_median] = self.medians?;
        let [smallest_common, largest_common] = COMMON_SIZES;
        if side < smallest_common && side.0 * ODD_RATIO < upper_median.0 {
            return Some(Oddity::FarSmallerThanOthers);
        }
        // Stock may well be a coil of 100 m.
        let is_far_larger = side > largest_common && side.0 > lower_median.0 * ODD_RATIO;
        (table == Table::Parts && is_far_larger).then_some(Oddity::FarLargerThanOthers)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// What is odd about the first of these parts.
    fn oddity(kerf: f64, lengths: &[f64]) -> Option<Oddity> {
        let parts: Vec<_> = lengths
            .iter()
            .map(|length| json!({"length": length}))
            .collect();
        let lot = json!({"kind": "linear", "kerf": kerf, "parts": parts});
        let lot: LotFile = serde_json::from_value(lot).unwrap();
        let unit = Unit::Millimetre;
        UsualSizes::of(&lot, unit).judge(unit.length(lengths[0]), Table::Parts)
    }

    #[test]
    fn a_size_is_odd_beside_its_kerf_or_its_neighbours() {
        assert_eq!(oddity(3.0, &[1.593]), Some(Oddity::SmallerThanKerf));
        assert_eq!(
            oddity(0.0, &[1.593, 720.0]),
            Some(Oddity::FarSmallerThanOthers)
        );
        assert_eq!(
            oddity(3.0, &[720_000.0, 560.0]),
            Some(Oddity::FarLargerThanOthers)
        );
    }

    #[test]
    fn small_parts_and_long_ones_are_not_odd() {
        assert_eq!(oddity(0.2, &[1.5, 4.0, 12.0]), None);
        assert_eq!(oddity(3.0, &[12.0, 720.0, 560.0]), None);
        assert_eq!(oddity(3.0, &[25.0, 6_000.0, 6_000.0]), None);
        assert_eq!(oddity(3.0, &[12_000.0, 80.0, 80.0]), None);
        assert_eq!(oddity(3.0, &[720.0, 1.593]), None);
    }
}
