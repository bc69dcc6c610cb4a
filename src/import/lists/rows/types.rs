//! What a cell in a column of types says of its row.

use crate::import::words::cells::{BAR, BOUGHT, NOT_CUT, NOT_SAWN, OWNED, SHEET};
use crate::import::words::key;
use crate::import::words::titles::{PARTS, STOCK};
use crate::model::Kind;

#[derive(Clone, Copy, PartialEq)]
pub enum RowType {
    Of(Kind),
    Part,
    Stock,
    /// Stock that is in the shop already.
    Owned,
    /// Stock on a shopping list. Its quantity is what one plan needed, and no limit.
    Bought,
    /// A part that a plan left out.
    NotCut,
    NotSawn,
}

pub fn of(text: &str) -> Option<RowType> {
    let key = key(text);
    let types = [
        (&BAR, RowType::Of(Kind::Linear)),
        (&SHEET, RowType::Of(Kind::Sheet)),
        (&PARTS, RowType::Part),
        (&OWNED, RowType::Owned),
        (&STOCK, RowType::Stock),
        (&BOUGHT, RowType::Bought),
        (&NOT_CUT, RowType::NotCut),
        (&NOT_SAWN, RowType::NotSawn),
    ];
    let found = types.into_iter().find(|(words, _)| words.has_key(&key));
    found.map(|(_, row_type)| row_type)
}
