//! The answer to a job, exactly as its JSON has it. Lengths are numbers in the job's unit.

use serde::{Deserialize, Serialize};

use super::json::{self, is_default, or_default, plain_number, plain_optional_number};
use super::{Axis, InputError, Kind, Pair, Rectangle, Size, Unit};

/// What to buy and how to cut it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a plan")]
#[non_exhaustive]
pub struct Plan {
    /// The version of the format.
    pub version: u64,
    /// The job's unit.
    pub unit: Unit,
    /// There is one plan for each lot, in the job's order.
    pub lots: Vec<LotPlan>,
}

impl Plan {
    /// Reads a plan file. That says nothing of whether it is right: see [`check`](crate::check()).
    ///
    /// # Errors
    /// The error names the field that is unknown or unreadable.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, InputError> {
        json::read(json.as_ref())
    }

    /// Writes the plan as a JSON file, which [`Plan::from_json`] reads back.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a plan holds nothing that JSON cannot") + "\n"
    }

    /// Whether every part of every lot is cut.
    pub(crate) fn is_complete(&self) -> bool {
        self.lots.iter().all(|lot| lot.unplaced.is_empty())
    }

    /// Counts the pieces in one copy of each pattern, which is what it takes to draw the plan.
    pub(crate) fn pieces_listed(&self) -> usize {
        let patterns = self.lots.iter().flat_map(|lot| &lot.patterns);
        patterns.map(|pattern| pattern.pieces.len()).sum()
    }
}

/// The plan for one material.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LotPlan {
    /// The lot's name.
    #[serde(default, deserialize_with = "or_default")]
    pub name: String,
    /// The method that made it.
    #[serde(default, deserialize_with = "or_default")]
    pub method: String,
    /// Whether it is proven best.
    pub status: Status,
    /// The price of the stock used or, with no prices, the length or area bought.
    #[serde(serialize_with = "plain_number")]
    pub cost: f64,
    /// A proven lower bound on the cost of cutting all parts that fit the stock.
    #[serde(serialize_with = "plain_number")]
    pub bound: f64,
    /// The parts' length or area over that of the stock used, from 0 to 1.
    #[serde(rename = "yield", serialize_with = "plain_number")]
    pub material_yield: f64,
    /// The ways in which bars or sheets are cut. None is listed twice.
    pub patterns: Vec<Pattern>,
    /// The parts that are not cut.
    #[serde(default, deserialize_with = "or_default")]
    pub unplaced: Vec<Unplaced>,
}

impl LotPlan {
    pub(crate) fn ran_out(&self) -> bool {
        self.unplaced
            .iter()
            .any(|row| row.reason == Reason::StockRanOut)
    }
}

/// How good a plan is known to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// No plan costs less or, where stock is short, cuts more.
    Optimal,
    /// It can be cut, but a better one may exist.
    Feasible,
}

/// One way to cut a bar or sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pattern {
    /// An index into the lot's stock rows.
    pub stock: usize,
    /// How many bars or sheets are cut this way.
    pub count: u64,
    /// Where the parts lie.
    pub pieces: Vec<Piece>,
    /// The cut tree, in sawing order: each cut names the panel that it divides.
    #[serde(default, deserialize_with = "or_default")]
    pub cuts: Vec<Cut>,
    /// The remainders that reach the lot's `minOffcut`.
    #[serde(default, deserialize_with = "or_default")]
    pub offcuts: Vec<Region>,
}

/// One copy of a part on a bar or sheet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Piece {
    /// An index into the lot's part rows.
    pub part: usize,
    /// The distance from the stock's left edge.
    #[serde(serialize_with = "plain_number")]
    pub x: f64,
    /// The distance from a sheet's top edge. A bar has none.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub y: Option<f64>,
    /// On a sheet, whether the part's length lies along y.
    #[serde(skip_serializing_if = "Option::is_none", default)]
    pub rotated: Option<bool>,
}

impl Piece {
    pub(crate) fn rectangle(&self, part: Size, unit: Unit) -> Rectangle {
        Rectangle::new(
            corner(self.x, self.y, unit),
            part.turned_if(self.rotated == Some(true)),
        )
    }
}

/// One pass of the saw, right across the panel in hand.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cut {
    /// The way the blade runs.
    pub direction: Direction,
    /// The stage that it belongs to, counted from 1. The cuts that take off the lot's trims have 0.
    pub stage: u64,
    /// The x of a cross cut or the y of a rip. The blade takes one kerf from here on.
    #[serde(serialize_with = "plain_number")]
    pub at: f64,
    /// The piece of stock that is divided.
    pub panel: Region,
}

/// The way a blade runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// The blade runs along x, with the grain.
    Rip,
    /// The blade runs along y, across the grain. Every cut of a bar is a cross cut.
    Cross,
}

impl Direction {
    /// The axis that such a cut divides.
    pub(crate) fn divides(self) -> Axis {
        match self {
            Self::Rip => Axis::Y,
            Self::Cross => Axis::X,
        }
    }

    pub(crate) fn dividing(axis: Axis) -> Self {
        match axis {
            Axis::Y => Self::Rip,
            Axis::X => Self::Cross,
        }
    }
}

/// A stretch of a bar or a rectangle of a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Region {
    /// The distance from the stock's left edge.
    #[serde(serialize_with = "plain_number")]
    pub x: f64,
    /// The distance from a sheet's top edge. A bar has none.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub y: Option<f64>,
    /// The size along x.
    #[serde(serialize_with = "plain_number")]
    pub length: f64,
    /// The size along y. A bar has none.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub width: Option<f64>,
}

impl Region {
    pub(crate) fn new(rectangle: Rectangle, kind: Kind, unit: Unit) -> Self {
        let [corner, Extent { length, width }] =
            [rectangle.start, rectangle.size()].map(|pair| Extent::new(pair, kind, unit));
        Self {
            x: corner.length,
            y: corner.width,
            length,
            width,
        }
    }

    pub(crate) fn rectangle(&self, unit: Unit) -> Rectangle {
        Rectangle::new(
            corner(self.x, self.y, unit),
            Extent {
                length: self.length,
                width: self.width,
            }
            .size(unit),
        )
    }
}

fn corner(x: f64, y: Option<f64>, unit: Unit) -> Size {
    Pair([unit.length(x), unit.length(y.unwrap_or(0.0))])
}

/// The size of a bar or sheet.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Extent {
    /// The size along x.
    #[serde(serialize_with = "plain_number")]
    pub length: f64,
    /// The size along y. A bar has none.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub width: Option<f64>,
}

impl Extent {
    pub(crate) fn new(size: Size, kind: Kind, unit: Unit) -> Self {
        Self {
            length: unit.number(size[Axis::X]),
            width: (kind == Kind::Sheet).then(|| unit.number(size[Axis::Y])),
        }
    }

    pub(crate) fn size(&self, unit: Unit) -> Size {
        Pair([
            unit.length(self.length),
            self.width
                .map_or(Size::BAR_WIDTH, |width| unit.length(width)),
        ])
    }
}

/// Copies of a part that the plan does not cut.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Unplaced {
    /// An index into the lot's part rows.
    pub part: usize,
    /// How many are missing.
    pub quantity: u64,
    /// Why they are not cut.
    pub reason: Reason,
    /// If the part fits no stock, this is the size, after trims, of the stock that comes nearest.
    #[serde(default, skip_serializing_if = "is_default")]
    pub usable: Option<Extent>,
    /// If the part fits no stock, this is what stands in the way.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cause: Option<Obstacle>,
}

/// Why a part is not cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Reason {
    /// No amount of this stock would do.
    #[serde(rename = "fits no stock")]
    FitsNoStock,
    /// All stock that could hold it is used.
    #[serde(rename = "stock ran out")]
    StockRanOut,
}

/// What keeps a part from fitting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Obstacle {
    /// It would fit if it could be turned.
    Grain,
    /// It would fit with no trims.
    Trim,
    /// It is larger than the stock.
    Size,
}
