//! What two or three numbers are when no header says: sizes, or a size and a quantity.

use crate::import::numbers::amount;
use crate::model::{Entry, Kind};

/// Beside a size in millimetres, a number up to here is a quantity, and one from there on is a
/// width.
const SURELY_A_QUANTITY: f64 = 20.0;
const SURELY_A_SIZE: f64 = 100.0;
/// Boards come this thick, and parts seldom in such numbers.
pub const BOARD_THICKNESSES: [f64; 7] = [12.0, 15.0, 16.0, 18.0, 19.0, 22.0, 25.0];

/// The number in it, if that could be a quantity.
pub fn count(entry: &Entry) -> Option<f64> {
    amount(entry)
        .filter(|amount| amount.is_bare && amount.number.fract() == 0.0)
        .map(|amount| amount.number)
}

/// Most must be those of common boards, and the rest those of thin ones.
pub fn are_thicknesses<'a>(entries: impl Iterator<Item = &'a Entry>) -> bool {
    let counts: Vec<f64> = entries.filter_map(count).collect();
    let (common, others): (Vec<f64>, Vec<f64>) = counts
        .iter()
        .partition(|number| BOARD_THICKNESSES.contains(number));
    others.is_empty()
        || common.len() > others.len() && others.iter().all(|number| (3.0..=10.0).contains(number))
}

/// `Linear` if `small` is surely a quantity of `large`, and `Sheet` if it is surely a width.
pub fn kind(small: &Entry, large: &Entry) -> Option<Kind> {
    let (Some(small), Some(large)) = (count(small), amount(large)) else {
        return Some(Kind::Sheet);
    };
    match small {
        _ if small <= 2.0 || small <= SURELY_A_QUANTITY && large.number >= SURELY_A_SIZE => {
            Some(Kind::Linear)
        }
        _ if small >= SURELY_A_SIZE => Some(Kind::Sheet),
        _ => None,
    }
}

/// What the pairs that are sure agree on.
pub fn consensus(kinds: impl IntoIterator<Item = Option<Kind>>) -> Option<Kind> {
    let mut sure = kinds.into_iter().flatten();
    sure.next().filter(|&first| sure.all(|kind| kind == first))
}
