//! A validated job: every length exact, every default filled in, every limit kept.

use serde::{Deserialize, Serialize};

use super::cost::{Cost, quotient};
use super::{
    Axis, Band, Banding, Currency, InputError, Length, Pair, Prices, Rectangle, Size, Unit, limits,
};
use crate::messages::message;

/// An order that has been read and found valid.
///
/// It is made by [`Job::from_json`], and holds one lot for each material: the parts, the stock and
/// the rules of the saw.
#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub(crate) name: String,
    pub(crate) unit: Unit,
    pub(crate) currency: Currency,
    pub(crate) lots: Vec<Lot>,
}

// `Eq` lets an `Rc` that is compared with itself skip comparing the contents.
impl Eq for Job {}

/// One material. Lots never share stock. A worker is sent only what a search needs of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lot {
    #[serde(skip)]
    pub name: String,
    pub kind: Kind,
    #[serde(skip)]
    pub thickness: Option<Length>,
    pub kerf: Length,
    /// The trims at the left and top edges.
    pub trim_before: Pair<Length>,
    /// The trims at the right and bottom edges.
    pub trim_after: Pair<Length>,
    /// A remainder shorter or narrower than this is scrap.
    pub min_offcut: Length,
    pub max_stages: Option<u64>,
    pub first_cut: FirstCut,
    /// Whether costs are money. If not, they are lengths or areas.
    pub priced: bool,
    #[serde(skip)]
    pub bands: Vec<Band>,
    #[serde(skip)]
    pub prices: Prices,
    /// Rows keep their places in the file, so one that is switched off is here too, with no size
    /// and a quantity of 0.
    pub stock: Vec<Stock>,
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    #[default]
    Linear,
    Sheet,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum FirstCut {
    #[default]
    Any,
    Rip,
    Cross,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stock {
    #[serde(skip)]
    pub name: String,
    pub size: Size,
    /// The size as it was typed, fractions included.
    #[serde(skip)]
    pub size_text: String,
    /// How many there are. `None` means that there is no limit.
    pub quantity: Option<u64>,
    pub cost: Cost,
    pub owned: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Part {
    #[serde(skip)]
    pub name: String,
    #[serde(skip)]
    pub reference: String,
    #[serde(skip)]
    pub note: String,
    /// The size that is sawn.
    pub size: Size,
    /// The size as it was typed, fractions included.
    #[serde(skip)]
    pub size_text: String,
    pub quantity: u64,
    /// Whether it may lie across the grain. This is never true on a bar.
    pub rotate: bool,
    #[serde(skip)]
    pub banding: Banding,
    /// The size that was typed, where the banding's thickness has been taken off it.
    #[serde(skip)]
    pub finished: Option<Size>,
}

impl Stock {
    pub fn is_enabled(&self) -> bool {
        self.quantity != Some(0)
    }
}

impl Part {
    pub fn is_enabled(&self) -> bool {
        self.quantity > 0
    }

    /// Returns its size as text, after its name if it has one.
    pub fn title(&self) -> String {
        self.title_with(self.size_text.clone())
    }

    pub fn title_with(&self, size: String) -> String {
        if self.name.trim().is_empty() {
            size
        } else {
            format!("{} · {size}", self.name)
        }
    }
}

impl Lot {
    /// The axes along which this kind of stock can be divided.
    pub fn axes(&self) -> &'static [Axis] {
        match self.kind {
            Kind::Linear => &[Axis::X],
            Kind::Sheet => &Axis::BOTH,
        }
    }

    /// The length of a piece of bar, or the shorter side of a piece of sheet.
    pub fn narrowest(&self, size: Size) -> Length {
        self.axes()
            .iter()
            .map(|&axis| size[axis])
            .min()
            .unwrap_or_default()
    }

    pub fn pieces(&self) -> u64 {
        self.parts.iter().map(|part| part.quantity).sum()
    }

    /// Refuses a lot that is too large for a method that works piece by piece. `index` is the lot's
    /// place in its job, which the error names.
    pub fn refuse_more_pieces(
        &self,
        limit: u64,
        method: &str,
        index: usize,
    ) -> Result<(), InputError> {
        let pieces = self.pieces();
        if pieces > limit {
            let cause = message!(
                "too-many-pieces-for-method",
                method = method,
                limit = limit,
                pieces = pieces
            );
            return Err(InputError::new(format!("lots[{index}].parts"), cause));
        }
        Ok(())
    }

    /// Adds up the trims at both ends of an axis.
    pub fn trims(&self, axis: Axis) -> Length {
        self.trim_before[axis] + self.trim_after[axis]
    }

    /// Returns what the trims leave of a bar or sheet.
    pub fn usable(&self, stock: &Stock) -> Rectangle {
        Rectangle {
            start: self.trim_before,
            end: Pair::from_fn(|axis| stock.size[axis] - self.trim_after[axis]),
        }
    }

    /// Finds out whether one bar or sheet could hold more pieces than the limit allows, by filling
    /// the largest stock with the smallest parts, by length or area alone. If so, returns the row
    /// of the smallest part.
    pub fn crowding_part(&self) -> Option<usize> {
        let stock_room = |stock| self.measure_with_kerf(self.usable(stock).size());
        let mut room = self.stock.iter().map(stock_room).max().unwrap_or(0);

        let measure = |row: usize| self.measure_with_kerf(self.parts[row].size);
        let mut rows: Vec<usize> = (0..self.parts.len())
            .filter(|&row| self.parts[row].is_enabled())
            .collect();
        rows.sort_by_cached_key(|&row| measure(row));

        let mut pieces = 0;
        for &row in &rows {
            let copies = (room / measure(row)).min(self.parts[row].quantity.into());
            room -= copies * measure(row);
            pieces += copies;
        }
        (pieces > limits::PIECES_PER_STOCK.into()).then(|| rows[0])
    }

    /// The length or area of a size with a kerf added to each side that is cut.
    pub fn measure_with_kerf(&self, size: Size) -> u128 {
        self.axes()
            .iter()
            .map(|&axis| (size[axis] + self.kerf).0.max(0) as u128)
            .product()
    }

    /// Converts a length or an area to a number in `unit`.
    pub fn measure_number(&self, measure: u128, unit: Unit) -> f64 {
        let one = unit.nanometres() as u128;
        quotient(measure, self.axes().iter().map(|_| one).product())
    }

    /// Converts a cost to the number that plans state.
    pub fn cost_number(&self, cost: Cost, unit: Unit) -> f64 {
        if self.priced {
            cost.price()
        } else {
            self.measure_number(cost.0, unit)
        }
    }

    /// Writes a size that nobody typed, such as an offcut's: `720 × 560`, or for a bar `720`.
    pub fn format_size(&self, size: Size, unit: Unit) -> String {
        self.axes()
            .iter()
            .map(|&axis| unit.format(size[axis]))
            .collect::<Vec<_>>()
            .join(" × ")
    }
}
