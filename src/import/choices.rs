//! What a user may say about a cut list. Whatever is left unsaid is worked out from the list.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::messages::{Message, message};
use crate::model::{Edge, Kind, Unit};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// Of the job, and of the sizes for which neither cell nor header names one.
    pub unit: Option<Unit>,
    /// Assumed if nothing at all tells the unit.
    pub usual_unit: Unit,
    pub decimal: Option<Decimal>,
    /// A label such as `windows-1250`.
    pub encoding: Option<String>,
    /// The only sheet of a workbook to read.
    pub sheet: Option<String>,
    /// Of every lot.
    pub kind: Option<Kind>,
    /// Of one [`Group`](super::Group), by its key.
    pub kinds: BTreeMap<String, Kind>,
    /// The answer to [`Question::Pair`](super::Question::Pair).
    pub pairs: Option<Kind>,
    /// Of every list.
    pub role: Option<Role>,
    /// By their places in the reading.
    pub lists: BTreeMap<usize, ListChoices>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ListChoices {
    pub role: Option<Role>,
    pub columns: BTreeMap<usize, Meaning>,
}

/// The mark before a number's decimals. The other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decimal {
    Point,
    Comma,
}

/// What the rows of a list are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Role {
    #[default]
    Parts,
    Stock,
    LeftOut,
}

/// What the cells of a column are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Meaning {
    Unused,
    Name,
    Length,
    /// Beside a length in feet.
    Inches,
    Width,
    Thickness,
    /// Such as `720 x 560`.
    Size,
    Quantity,
    /// The only one that several columns may have, as with profile and grade.
    Material,
    /// Bar or sheet, part or stock, or something that is not cut.
    Type,
    Rotate,
    Grain,
    Band(Edge),
    /// Of all edges, such as `2W-1L`.
    Banding,
    Price,
    Owned,
    Enabled,
    Unit,
}

impl Meaning {
    /// Each with its name on the command line.
    pub const ALL: [(&str, Self); 21] = [
        ("unused", Self::Unused),
        ("name", Self::Name),
        ("length", Self::Length),
        ("inches", Self::Inches),
        ("width", Self::Width),
        ("thickness", Self::Thickness),
        ("size", Self::Size),
        ("quantity", Self::Quantity),
        ("material", Self::Material),
        ("type", Self::Type),
        ("rotate", Self::Rotate),
        ("grain", Self::Grain),
        ("band-top", Self::Band(Edge::Top)),
        ("band-bottom", Self::Band(Edge::Bottom)),
        ("band-left", Self::Band(Edge::Left)),
        ("band-right", Self::Band(Edge::Right)),
        ("banding", Self::Banding),
        ("price", Self::Price),
        ("owned", Self::Owned),
        ("enabled", Self::Enabled),
        ("unit", Self::Unit),
    ];

    pub fn title(self) -> Message {
        match self {
            Self::Unused => message!("meaning-unused"),
            Self::Name => message!("column-name"),
            Self::Length => message!("column-length"),
            Self::Inches => message!("meaning-inches"),
            Self::Width => message!("column-width"),
            Self::Thickness => message!("column-thickness"),
            Self::Size => message!("meaning-size"),
            Self::Quantity => message!("meaning-quantity"),
            Self::Material => message!("lot-name"),
            Self::Type => message!("meaning-type"),
            Self::Rotate => message!("column-rotate"),
            Self::Grain => message!("grain"),
            Self::Band(edge) => edge.title(),
            Self::Banding => message!("banding"),
            Self::Price => message!("column-cost"),
            Self::Owned => message!("column-owned"),
            Self::Enabled => message!("meaning-enabled"),
            Self::Unit => message!("unit"),
        }
    }
}
