//! A validated job: every length exact, every default filled in, every limit kept.

use serde::{Deserialize, Serialize};

use super::cost::{Cost, quotient};
use super::{
    Axis, Band, Banding, Currency, InputError, JobFile, Length, Pair, Prices, Rectangle, Size,
    Unit, limits,
};
use crate::messages::message;

/// An order that has been read and found valid.
#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub(crate) name: String,
    pub(crate) unit: Unit,
    pub(crate) currency: Currency,
    pub(crate) lots: Vec<Lot>,
}

// With this, an `Rc` that is compared with itself looks no further.
impl Eq for Job {}

impl Job {
    /// Reads a job file, in UTF-8 or UTF-16.
    ///
    /// # Errors
    /// Names each field that is unknown, unreadable or past a limit.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, InputError> {
        JobFile::from_json(json.as_ref())?.validate()
    }

    /// All that a search depends on. A plan for this is a plan for the job under any names, references,
    /// notes, thickness, banding and prices for cutting.
    pub(crate) fn without_names(&self) -> Self {
        let mut job = Self {
            name: String::new(),
            currency: Currency::default(),
            ..self.clone()
        };
        for lot in &mut job.lots {
            lot.name.clear();
            lot.thickness = None;
            lot.stock.iter_mut().for_each(|stock| stock.name.clear());
            (lot.bands, lot.prices) = (Vec::new(), Prices::default());
            for part in &mut lot.parts {
                part.name.clear();
                part.reference.clear();
                part.note.clear();
                part.banding = Banding::default();
            }
        }
        job
    }
}

/// One material. Lots never share stock. A worker is sent only what a search needs of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lot {
    #[serde(skip)]
    pub name: String,
    pub kind: Kind,
    #[serde(skip)]
    pub thickness: Option<Length>,
    pub kerf: Length,
    /// At the left and top edges.
    pub trim_before: Pair<Length>,
    /// At the right and bottom edges.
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
    /// Rows keep their places in the file, so one that is switched off is here too, with no size and a quantity of 0.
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
    /// `None` is unlimited.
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
    /// What is sawn.
    pub size: Size,
    /// The size as it was typed, fractions included.
    #[serde(skip)]
    pub size_text: String,
    pub quantity: u64,
    /// Never true on a bar.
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

    /// Its size, after its name if it has one.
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

    /// For a method that works piece by piece. `index` is the lot's, for the error.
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

    /// At both ends of an axis together.
    pub fn trims(&self, axis: Axis) -> Length {
        self.trim_before[axis] + self.trim_after[axis]
    }

    /// What the trims leave of a bar or sheet.
    pub fn usable(&self, stock: &Stock) -> Rectangle {
        Rectangle {
            start: self.trim_before,
            end: Pair::from_fn(|axis| stock.size[axis] - self.trim_after[axis]),
        }
    }

    /// Fills the largest stock with the smallest parts, by length or area alone. If that is past the limit on pieces,
    /// returns the smallest part.
    pub fn crowding_part(&self) -> Option<usize> {
        let mut room = self
            .stock
            .iter()
            .map(|stock| self.measure_with_kerf(self.usable(stock).size()))
            .max()
            .unwrap_or(0);
        let mut rows: Vec<(u128, usize)> = self
            .parts
            .iter()
            .map(|part| self.measure_with_kerf(part.size))
            .zip(0..)
            .collect();
        rows.retain(|&(_, index)| self.parts[index].is_enabled());
        rows.sort();
        let mut pieces = 0;
        for &(measure, index) in &rows {
            let copies = (room / measure).min(self.parts[index].quantity.into());
            room -= copies * measure;
            pieces += copies;
        }
        (pieces > limits::PIECES_PER_STOCK.into()).then(|| rows[0].1)
    }

    /// The length or area of a size with a kerf added to each side that is cut.
    pub fn measure_with_kerf(&self, size: Size) -> u128 {
        self.axes()
            .iter()
            .map(|&axis| (size[axis] + self.kerf).0.max(0) as u128)
            .product()
    }

    /// Whether a plan that cuts all of `other` is a plan for this lot too, at this lot's prices.
    pub fn takes_plans_of(&self, other: &Self) -> bool {
        let rules = |lot: &Self| {
            (
                lot.kind,
                lot.kerf,
                lot.trim_before,
                lot.trim_after,
                lot.max_stages,
                lot.first_cut,
            )
        };
        let order = |part: &Part| (part.size, part.quantity, part.rotate);
        let stock = self
            .stock
            .iter()
            .map(|stock| (stock.size, stock.quantity))
            .take(other.stock.len());
        rules(self) == rules(other)
            && self
                .parts
                .iter()
                .map(order)
                .eq(other.parts.iter().map(order))
            && stock.eq(other.stock.iter().map(|stock| (stock.size, stock.quantity)))
    }

    /// A length or an area as a number in `unit`.
    pub fn measure_number(&self, measure: u128, unit: Unit) -> f64 {
        let one = unit.nanometres() as u128;
        quotient(measure, self.axes().iter().map(|_| one).product())
    }

    /// A cost as plans state it.
    pub fn cost_number(&self, cost: Cost, unit: Unit) -> f64 {
        if self.priced {
            cost.price()
        } else {
            self.measure_number(cost.0, unit)
        }
    }

    /// A size that nobody typed, such as an offcut's: `720 × 560`, or for a bar `720`.
    pub fn format_size(&self, size: Size, unit: Unit) -> String {
        self.axes()
            .iter()
            .map(|&axis| unit.format(size[axis]))
            .collect::<Vec<_>>()
            .join(" × ")
    }
}
