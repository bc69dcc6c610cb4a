//! What is asked for one lot, and what follows from that without any search.
//!
//! A [`Length`] is a whole number of nanometres. A total length is in nanometres too, but is a
//! `u128`, because a large order would overflow a `Length`.

use serde::{Deserialize, Serialize};

use super::grid::Grid;
use super::method::AdviseMethod;
use crate::model::{Axis, Currency, Length, Lot, Size, Stock, Unit};
use crate::solve::{BinId, Layout, Problem};

/// The bin of the longest length, in any problem that [`LotRequest::problem`] makes. A bin is the
/// solvers' word for one kind of stock.
pub const LONGEST_BIN: BinId = BinId(0);

/// A lot, with the lengths that may be ordered for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LotRequest {
    /// The parts and the saw's rules. Boards are as wide as this lot's first bought stock.
    pub lot: Lot,
    /// Whether owned stock is used, and the advice is compared with the present stock.
    pub use_stock: bool,
    pub unit: Unit,
    /// This is not sent to workers, since only the answer has prices.
    #[serde(skip)]
    pub currency: Currency,
    pub grid: Grid,
    /// The shortest length that can be ordered alone: it holds every part that no owned stock
    /// holds. Only the second or third length of a mix can be shorter.
    pub shortest_single: Length,
    /// The shortest length that holds every part. Below it, there is a plan only if there is enough
    /// owned stock.
    pub shortest_for_all_parts: Length,
    /// How many different lengths may be ordered together.
    pub sizes: usize,
    pub method: AdviseMethod,
}

/// Whether a layout of the problem for these lengths is cut from a board, and not from owned stock.
pub fn is_bought(layout: &Layout, lengths: &[Length]) -> bool {
    layout.bin.0 < lengths.len()
}

impl LotRequest {
    /// Whether several lengths may be ordered, and the grid has several.
    pub fn allows_mixes(&self) -> bool {
        self.sizes > 1 && self.grid.min < self.grid.max
    }

    /// Lists the owned stock that a plan may use.
    fn owned_stock(&self) -> impl Iterator<Item = &Stock> {
        self.lot.owned_stock().filter(|_| self.use_stock)
    }

    pub fn has_owned_stock(&self) -> bool {
        self.owned_stock().next().is_some()
    }

    /// Makes the solver's problem for some lengths, which are given longest first. Its bins are
    /// those lengths and then the owned stock, and a board costs its material.
    ///
    /// The longest must be at least [`shortest_single`](Self::shortest_single). Every part then
    /// fits some bin, so all these problems number their items alike, and a layout can move between
    /// them.
    pub fn problem(&self, lengths: &[Length]) -> Problem {
        let mut lot = self.lot.with_lengths(lengths, self.unit);
        lot.stock.extend(self.owned_stock().cloned());
        Problem::new(&lot)
    }

    /// Returns the middle of the range, or a longer length if that is needed to be sure of a plan.
    pub fn starting_length(&self) -> Length {
        self.length_at_share(0.5).max(self.shortest_for_all_parts)
    }

    /// Returns the longest length that can be ordered alone and is no longer than `limit`.
    pub fn longest_single_within(&self, limit: u128) -> Option<Length> {
        let limit = Length(limit.min(self.grid.max.0 as u128) as i64);
        (limit >= self.shortest_single).then(|| self.grid.round_down(limit))
    }

    /// Returns the length that lies `share` of the way from the shortest single length to the
    /// longest.
    pub fn length_at_share(&self, share: f64) -> Length {
        let range = self.grid.max - self.shortest_single;
        let offset = Length::nearest(range.0 as f64 * share);
        self.grid.round_up(self.shortest_single + offset)
    }

    /// Returns the shortest length that holds a pattern whose span is `span`. The solvers count a
    /// span in their problem's steps, with one kerf too many and without the trims.
    pub fn length_for_span(&self, problem: &Problem, span: u64) -> Length {
        let pattern_length = Length(span as i64 * problem.step.0) - self.lot.kerf;
        self.grid.round_up(pattern_length + self.lot.trims(Axis::X))
    }

    /// Returns a function that gives, for any length, this lower bound on the number of boards:
    ///
    /// ```text
    /// ⌈(area of the parts − usable area of the owned stock) / usable area of one board⌉
    /// ```
    ///
    /// Every side has one kerf added, and the area of a bar is its length.
    pub fn min_boards_by_area(&self) -> impl Fn(Length) -> u128 {
        let lot = &self.lot;
        let parts_area = self.parts_area(|size| lot.measure_with_kerf(size));
        let area_to_buy = self.subtract_owned(parts_area, |stock| {
            lot.measure_with_kerf(lot.usable(stock).size())
        });
        let usable = lot.usable(lot.first_bought_stock()).size();
        move |length| {
            let board = usable.with(Axis::X, length - lot.trims(Axis::X));
            area_to_buy.div_ceil(lot.measure_with_kerf(board))
        }
    }

    /// Returns the total length of boards if nothing were wasted, not even a kerf. That is a lower
    /// bound for any choice of lengths.
    pub fn total_length_without_waste(&self) -> u128 {
        let parts_area = self.parts_area(Size::measure);
        let area_to_buy = self.subtract_owned(parts_area, |stock| stock.size.measure());
        area_to_buy.div_ceil(self.board_width())
    }

    /// Turns a total length of boards into their length or area in the job's unit.
    pub fn material(&self, total_length: u128) -> f64 {
        self.lot
            .measure_number(total_length * self.board_width(), self.unit)
    }

    /// Returns the width in nanometres, which for a bar is 1.
    fn board_width(&self) -> u128 {
        self.lot.first_bought_stock().size[Axis::Y].0 as u128
    }

    fn parts_area(&self, area_of: impl Fn(Size) -> u128) -> u128 {
        let parts = self.lot.parts.iter();
        parts
            .map(|part| area_of(part.size) * u128::from(part.quantity))
            .sum()
    }

    /// Returns what is left of `area` once all the owned stock is filled.
    fn subtract_owned(&self, mut area: u128, area_of: impl Fn(&Stock) -> u128) -> u128 {
        for stock in self.owned_stock() {
            let quantity = stock.quantity.map_or(u128::MAX, u128::from);
            area = area.saturating_sub(area_of(stock).saturating_mul(quantity));
        }
        area
    }
}
