//! A validated job: every length exact, every default filled in, every limit kept.

use serde::{Deserialize, Serialize};

use super::{Axis, InputError, JobFile, Length, Pair, Rectangle, Size, Unit};

/// An order that has been read and found valid.
#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub(crate) name: String,
    pub(crate) unit: Unit,
    pub(crate) lots: Vec<Lot>,
}

impl Job {
    /// Reads a job file, in UTF-8 or UTF-16.
    ///
    /// # Errors
    /// Names each field that is unknown, unreadable or past a limit.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, InputError> {
        JobFile::from_json(json.as_ref())?.validate()
    }

    /// All that a search depends on. A plan for this is a plan for the job under any names.
    pub(crate) fn without_names(&self) -> Self {
        let mut job = Self { name: String::new(), ..self.clone() };
        for lot in &mut job.lots {
            lot.name.clear();
            lot.stock.iter_mut().for_each(|stock| stock.name.clear());
            lot.parts.iter_mut().for_each(|part| part.name.clear());
        }
        job
    }
}

/// One material. Lots never share stock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lot {
    pub name: String,
    pub kind: Kind,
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
    pub stock: Vec<Stock>,
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    #[default]
    Linear,
    Sheet,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FirstCut {
    #[default]
    Any,
    Rip,
    Cross,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stock {
    pub name: String,
    pub size: Size,
    /// The size as it was typed, fractions included.
    pub size_text: String,
    /// `None` is unlimited.
    pub quantity: Option<u64>,
    pub cost: Cost,
    pub owned: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub name: String,
    pub size: Size,
    /// The size as it was typed, fractions included.
    pub size_text: String,
    pub quantity: u64,
    /// Never true on a bar.
    pub rotate: bool,
}

/// An exact cost: a price in steps of 10⁻¹², or in a lot with no prices the stock's [`Size::measure`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cost(pub u128);

impl Cost {
    const PRICE_DIGITS: u32 = 12;

    /// Goes through the decimal digits, so that 1.8 is 1.8 and not the float next to it.
    pub fn of_price(price: f64) -> Self {
        let digits = price.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let width = Self::PRICE_DIGITS as usize;
        Self(format!("{whole}{fraction:0<width$.width$}").parse().unwrap_or(u128::MAX))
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
        self.axes().iter().map(|&axis| size[axis]).min().unwrap_or_default()
    }

    /// What the trims leave of a bar or sheet.
    pub fn usable(&self, stock: &Stock) -> Rectangle {
        Rectangle { start: self.trim_before, end: Pair::from_fn(|axis| stock.size[axis] - self.trim_after[axis]) }
    }

    /// A length or an area as a number in `unit`.
    pub fn measure_number(&self, measure: u128, unit: Unit) -> f64 {
        let one = unit.nanometres() as u128;
        quotient(measure, self.axes().iter().map(|_| one).product())
    }

    /// A cost as plans state it.
    pub fn cost_number(&self, cost: Cost, unit: Unit) -> f64 {
        if self.priced { quotient(cost.0, 10_u128.pow(Cost::PRICE_DIGITS)) } else { self.measure_number(cost.0, unit) }
    }

    /// A size that nobody typed, such as an offcut's: `720 × 560`, or for a bar `720`.
    pub fn format_size(&self, size: Size, unit: Unit) -> String {
        self.axes().iter().map(|&axis| unit.format(size[axis])).collect::<Vec<_>>().join(" × ")
    }
}

/// Cancels first, so that a whole result stays whole however large the two numbers are.
fn quotient(numerator: u128, denominator: u128) -> f64 {
    let common = num_integer::gcd(numerator, denominator);
    (numerator / common) as f64 / (denominator / common) as f64
}
