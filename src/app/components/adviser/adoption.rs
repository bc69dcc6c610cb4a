//! Takes advice: an advised length becomes the lot's stock.

use crate::advise::{MaterialCurve, Proposal};
use crate::app::state::LotEdit;
use crate::model::{Axis, Entry, LotFile, Stock, StockFile};

/// Puts the proposal's lengths in the place of the bought stock of the lot that was typed as
/// `file`.
pub fn adoption(chart: &MaterialCurve, proposal: &Proposal, file: &LotFile) -> LotEdit {
    let request = &chart.request;
    let first_bought = file
        .stock
        .iter()
        .min_by_key(|row| (!row.is_enabled(), row.owned));
    let row = |stock: &Stock| StockFile {
        length: Entry::of_length(stock.size[Axis::X], request.unit),
        width: first_bought.map_or(Entry::Blank, |row| row.width.clone()),
        cost: request.price(stock).map_or(Entry::Blank, Entry::Number),
        ..StockFile::default()
    };
    let bought = proposal.lot.stock.iter().filter(|stock| !stock.owned);
    LotEdit::BuyInstead(bought.map(row).collect())
}
