//! What a user may say about a cut list. Whatever is left unsaid is worked out from the list.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::messages::{Message, message};
use crate::model::{Edge, Kind, Unit};

/// The page stores these, so a field that is added later must have a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// The unit of the job, and of the sizes for which neither cell nor header names one.
    pub unit: Option<Unit>,
    /// The unit to assume if nothing tells, and the sizes are credible in it.
    pub usual_unit: Unit,
    pub decimal: Option<Decimal>,
    /// A label such as `windows-1250`.
    pub encoding: Option<String>,
    /// The only sheet of a workbook to read.
    pub sheet: Option<String>,
    /// The kind of every lot.
    pub kind: Option<Kind>,
    /// Whether two numbers with no header are a length and a quantity, or a length and a width.
    pub pairs: Option<Kind>,
    /// The role of every list.
    pub role: Option<Role>,
    /// The side that a grain called "vertical" runs along, where no size is called a height.
    pub vertical: Option<Side>,
    pub quantities: Option<Quantities>,
    /// The choices for each list, by its place in the reading.
    pub lists: BTreeMap<usize, ListChoices>,
    /// The choices for each [`Group`](super::Group), by its key.
    pub groups: BTreeMap<String, GroupChoices>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ListChoices {
    pub role: Option<Role>,
    pub columns: BTreeMap<usize, Meaning>,
}

impl ListChoices {
    /// Gives a column a meaning, and takes that from a column that was given it earlier.
    pub fn set(&mut self, column: usize, meaning: Meaning) {
        if !meaning.may_repeat() {
            self.columns.retain(|_, earlier| *earlier != meaning);
        }
        self.columns.insert(column, meaning);
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GroupChoices {
    pub kind: Option<Kind>,
    pub name: Option<String>,
    /// The key of the group that takes this one's rows.
    pub merged_into: Option<String>,
    pub is_left_out: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Side {
    Length,
    Width,
}

/// What the quantities count that stand under an assembly of which several are made.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Quantities {
    /// The pieces of one assembly, so that they must be multiplied.
    Each,
    /// The pieces of all of them.
    Total,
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

impl Role {
    pub fn title(self) -> Message {
        match self {
            Self::Parts => message!("parts"),
            Self::Stock => message!("stock"),
            Self::LeftOut => message!("leave-out"),
        }
    }
}

/// What the cells of a column are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Meaning {
    Unused,
    Name,
    Length,
    /// The inches that add to a length in feet.
    Inches,
    Width,
    Thickness,
    /// Text with the size in it, such as `720 x 560` or `2040 profile 500 mm`.
    Size,
    Quantity,
    Material,
    /// Bar or sheet, part or stock, or something that is not cut.
    Type,
    Rotate,
    Grain,
    Band(Edge),
    /// How many of the two edges along the length are banded.
    LongEdges,
    ShortEdges,
    /// The banding of all edges, such as `2W-1L`, or the name of the tape.
    Banding,
    /// The order, the cabinet, the position or the code.
    Reference,
    Note,
    Price,
    Owned,
    Enabled,
    Unit,
}

impl Meaning {
    /// Each with its name on the command line.
    pub const ALL: [(&str, Self); 25] = [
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
        ("long-edges", Self::LongEdges),
        ("short-edges", Self::ShortEdges),
        ("banding", Self::Banding),
        ("reference", Self::Reference),
        ("note", Self::Note),
        ("price", Self::Price),
        ("owned", Self::Owned),
        ("enabled", Self::Enabled),
        ("unit", Self::Unit),
    ];

    /// Whether several columns may have it, as a profile and a grade both make the material.
    pub fn may_repeat(self) -> bool {
        matches!(
            self,
            Self::Unused | Self::Material | Self::Type | Self::Reference | Self::Note
        )
    }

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
            Self::LongEdges => message!("meaning-long-edges"),
            Self::ShortEdges => message!("meaning-short-edges"),
            Self::Reference => message!("column-reference"),
            Self::Note => message!("column-note"),
            Self::Banding => message!("banding"),
            Self::Price => message!("column-cost"),
            Self::Owned => message!("column-owned"),
            Self::Enabled => message!("meaning-enabled"),
            Self::Unit => message!("unit"),
        }
    }
}
