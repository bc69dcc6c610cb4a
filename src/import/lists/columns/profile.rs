//! What the cells of a column show, whatever its header says.

use std::collections::BTreeSet;

use crate::import::lists::list::{JUDGED_CELLS, List};
use crate::import::numbers::{amount, amount_or_zero, count_in};
use crate::import::tables::{Layout, Row, UNCALCULATED};
use crate::import::text::{remarks, size};
use crate::import::words::cells::TOTAL;
use crate::import::words::materials::has_product;
use crate::model::Entry;

/// Boards come this thick, in millimetres, and parts seldom in such numbers.
const BOARDS: [f64; 6] = [15.0, 16.0, 18.0, 19.0, 22.0, 25.0];
/// Boards come this thick too, but these are as likely to be quantities.
const OTHER_BOARDS: [f64; 15] = [
    3.0, 4.0, 5.0, 6.0, 8.0, 9.0, 10.0, 12.0, 20.0, 21.0, 24.0, 28.0, 30.0, 36.0, 38.0,
];

#[derive(Default)]
pub struct Profile {
    /// The number in each row that was judged, if it has one.
    pub numbers: Vec<Option<Number>>,
    /// The share of the rows in which the cell is not empty.
    pub filled: f64,
    /// The shares of the filled cells that are numbers, that could be quantities, that have a word
    /// such as `pcs`, and that have a unit or a fraction.
    pub numeric: f64,
    pub counts: f64,
    pub worded_counts: f64,
    pub measured: f64,
    /// The numbers, from the least.
    pub sorted: Vec<f64>,
    /// How many different numbers it has.
    pub variety: usize,
    pub sizes: SizeTexts,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Number {
    pub value: f64,
    /// How far the true value may be from this, as it was rounded to be written.
    pub rounding: f64,
}

/// What a column has of sizes inside text, as shares of its filled cells.
#[derive(Default)]
pub struct SizeTexts {
    /// The cells with a size in them, if one is expected there.
    pub possible: f64,
    /// The cells with an unmistakable size in them.
    pub sure: f64,
    /// The cells with a times sign between numbers.
    pub products: f64,
    /// The median of the longest sides.
    pub median: f64,
}

pub fn of_columns(list: &List) -> Vec<Profile> {
    let has_digit = |cell: &Entry| cell.to_string().contains(char::is_numeric);
    let is_data = |row: &&Row| {
        let first = row.cell(0).to_string();
        let is_lone = row.filled().nth(1).is_none() && list.columns.len() > 1;
        let is_remark = first.starts_with("# ")
            || first.starts_with("//")
            || is_lone && row.filled().all(|cell| amount(cell).is_none());
        row.filled().any(has_digit)
            && !is_remark
            && !row
                .filled()
                .take(2)
                .any(|cell| TOTAL.occur_in(&cell.to_string()))
    };
    let rows: Vec<&Row> = list
        .rows
        .iter()
        .copied()
        .filter(is_data)
        .take(JUDGED_CELLS)
        .collect();
    let may_hold_sizes = list.layout() != Layout::Lines;
    (0..list.columns.len())
        .map(|column| Profile::new(&rows, column, may_hold_sizes))
        .collect()
}

impl Profile {
    fn new(rows: &[&Row], column: usize, may_hold_sizes: bool) -> Self {
        let is_filled = |cell: &&Entry| {
            let text = cell.to_string();
            text.contains(char::is_alphanumeric) && !text.eq_ignore_ascii_case("n/a")
                || text == UNCALCULATED
        };
        let cells: Vec<&Entry> = rows
            .iter()
            .map(|row| row.cell(column))
            .filter(is_filled)
            .collect();
        if cells.is_empty() {
            return Self::default();
        }
        let bare: Vec<Entry> = cells.iter().map(|cell| remarks::bare(cell).0).collect();
        let share = |test: &dyn Fn(&Entry) -> bool| {
            bare.iter().filter(|cell| test(cell)).count() as f64 / bare.len() as f64
        };
        let numbers: Vec<Option<Number>> = rows
            .iter()
            .map(|row| Number::of(row.cell(column)))
            .collect();
        let mut sorted: Vec<f64> = numbers
            .iter()
            .flatten()
            .map(|number| number.value)
            .collect();
        sorted.sort_by(f64::total_cmp);
        // `18 mm plywood` begins with a number, but a column of such is one of text.
        let is_wordy = |cell: &&&Entry| {
            remarks::bare(cell).1.contains(char::is_alphabetic) && !cell.to_string().contains('(')
        };
        let is_text = 2 * cells.iter().filter(is_wordy).count() > cells.len();
        let numeric = if is_text {
            0.0
        } else {
            sorted.len() as f64 / cells.len() as f64
        };
        Self {
            filled: cells.len() as f64 / rows.len() as f64,
            numeric,
            counts: share(&|cell| count_in(cell).is_some()),
            worded_counts: share(&|cell| count_in(cell).is_some() && amount(cell).is_none()),
            measured: share(&|cell| amount(cell).is_some_and(|amount| !amount.is_bare)),
            variety: BTreeSet::from_iter(sorted.iter().map(|number| number.to_bits())).len(),
            sizes: if may_hold_sizes && numeric < 0.75 {
                SizeTexts::new(&cells)
            } else {
                SizeTexts::default()
            },
            numbers,
            sorted,
        }
    }

    pub fn is_numeric(&self) -> bool {
        self.numeric >= 0.5
    }

    pub fn median(&self) -> f64 {
        self.sorted
            .get(self.sorted.len() / 2)
            .copied()
            .unwrap_or(0.0)
    }

    pub fn largest(&self) -> f64 {
        self.sorted.last().copied().unwrap_or(0.0)
    }

    pub fn has_zero(&self) -> bool {
        self.sorted.first().is_some_and(|&least| least <= 0.0)
    }

    pub fn is_whole(&self) -> bool {
        self.counts >= 0.8
    }

    /// Whether it has nothing but 0 and 1, and so is a switch.
    pub fn is_switch(&self) -> bool {
        self.has_zero() && self.is_whole() && self.largest() <= 1.0
    }

    /// Whether no number is less than the one above it.
    pub fn is_ascending(&self) -> bool {
        let values = self.numbers.iter().flatten().map(|number| number.value);
        self.variety > 1 && values.is_sorted_by(|above, below| above <= below)
    }

    /// Whether it numbers the rows: 1, 2, 4, 5 or 10, 20, 30, or in a longer list every number
    /// once.
    pub fn is_numbering(&self) -> bool {
        let count = self.sorted.len();
        if count < 3 || self.variety < count || !self.is_whole() {
            return false;
        }
        let steps = || self.sorted.windows(2).map(|pair| pair[1] - pair[0]);
        let is_dense = 2 * steps().filter(|&step| step == 1.0).count() >= count;
        let is_in_tens = self.sorted[0] == 10.0 && steps().all(|step| step == 10.0);
        let is_complete = count >= 8 && steps().all(|step| step == 1.0);
        (is_dense || is_in_tens) && self.is_ascending() || is_complete
    }

    /// Whether its numbers are all those of boards, and some are unlikely as quantities.
    pub fn is_surely_thickness(&self) -> bool {
        let is_sure = |number: &f64| BOARDS.contains(number) || number.fract() != 0.0;
        self.could_be_boards() && self.sorted.iter().any(is_sure)
    }

    /// Boards in inches and in centimetres are up to about two of those thick.
    pub fn could_be_boards(&self) -> bool {
        let is_board = |number: &f64| {
            let is_thin = *number < 2.6
                && ((number * 16.0).fract() == 0.0 || (number * 10.0).fract() == 0.0)
                && number.fract() != 0.0;
            is_thin
                || BOARDS.contains(number)
                || OTHER_BOARDS.contains(number)
                || self.measured > 0.5 && *number < 40.0
        };
        self.variety <= 5 && self.sorted.iter().all(is_board)
    }
}

impl Number {
    fn of(cell: &Entry) -> Option<Self> {
        let bare = remarks::bare(cell).0;
        let Some(found) = amount(&bare) else {
            return count_in(&bare).map(|value| Self {
                value,
                rounding: 0.5,
            });
        };
        let text = bare.to_string();
        let decimals = match text.rsplit_once(['.', ',']) {
            Some((_, decimals))
                if found.is_bare && (found.number.fract() != 0.0 || decimals.len() < 3) =>
            {
                decimals.len()
            }
            _ => 0,
        };
        Some(Self {
            value: found.number,
            rounding: 0.5 / 10_f64.powi(decimals.min(9) as i32),
        })
    }
}

impl SizeTexts {
    fn new(cells: &[&Entry]) -> Self {
        let texts: Vec<String> = cells.iter().map(|cell| cell.to_string()).collect();
        let share = |count: usize| count as f64 / texts.len() as f64;
        let longest =
            |size: size::SizeInText| size.sides.iter().map(amount_or_zero).fold(0.0, f64::max);
        let mut possible: Vec<f64> = texts
            .iter()
            .filter_map(|text| size::read(text, true))
            .map(longest)
            .collect();
        possible.sort_by(f64::total_cmp);
        Self {
            possible: share(possible.len()),
            sure: share(
                texts
                    .iter()
                    .filter(|text| size::read(text, false).is_some())
                    .count(),
            ),
            products: share(
                texts
                    .iter()
                    .filter(|text| has_product(&text.replace(['m', 'c', 'м', '″', '”'], "")))
                    .count(),
            ),
            median: possible.get(possible.len() / 2).copied().unwrap_or(0.0),
        }
    }
}
