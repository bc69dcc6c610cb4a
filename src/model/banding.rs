//! Edge banding: the tapes of a lot, and which edge of a part gets which.

use serde::{Deserialize, Serialize};

use super::{Axis, Cost, Length};
use crate::messages::{Message, message};

#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    pub name: String,
    pub thickness: Length,
    /// The price of a metre or a foot.
    pub cost: Option<Cost>,
}

/// An edge of a part that lies with its length from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Edge {
    Top,
    Bottom,
    Left,
    Right,
}

impl Edge {
    pub const ALL: [Self; 4] = [Self::Top, Self::Bottom, Self::Left, Self::Right];

    pub fn title(self) -> Message {
        match self {
            Self::Top => message!("edge-top"),
            Self::Bottom => message!("edge-bottom"),
            Self::Left => message!("edge-left"),
            Self::Right => message!("edge-right"),
        }
    }

    /// Returns its name as it is written within a sentence.
    pub fn name(self) -> Message {
        match self {
            Self::Top => message!("top"),
            Self::Bottom => message!("bottom"),
            Self::Left => message!("left"),
            Self::Right => message!("right"),
        }
    }

    pub fn runs_along(self) -> Axis {
        match self {
            Self::Top | Self::Bottom => Axis::X,
            Self::Left | Self::Right => Axis::Y,
        }
    }

    /// Returns where it lies after a quarter turn clockwise. A turn, unlike a flip, keeps the same
    /// face up.
    pub fn turned_if(self, turned: bool) -> Self {
        match self {
            _ if !turned => self,
            Self::Top => Self::Right,
            Self::Right => Self::Bottom,
            Self::Bottom => Self::Left,
            Self::Left => Self::Top,
        }
    }
}

/// For each edge, an index into the lot's bands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "a band for each edge, such as {\"top\": 0, \"left\": 0}"
)]
pub struct Banding {
    #[serde(skip_serializing_if = "Option::is_none")]
    top: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bottom: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    left: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    right: Option<usize>,
}

impl Banding {
    pub fn from_fn(band: impl FnMut(Edge) -> Option<usize>) -> Self {
        let [top, bottom, left, right] = Edge::ALL.map(band);
        Self {
            top,
            bottom,
            left,
            right,
        }
    }

    pub fn on(self, edge: Edge) -> Option<usize> {
        [self.top, self.bottom, self.left, self.right][edge as usize]
    }

    /// The banded edges, each with its band.
    pub fn edges(self) -> impl Iterator<Item = (Edge, usize)> {
        Edge::ALL
            .into_iter()
            .filter_map(move |edge| Some((edge, self.on(edge)?)))
    }

    /// Gives each band its new index, after a lot's bands have moved. `None` takes a band off.
    pub fn renumbered(self, band: impl Fn(usize) -> Option<usize>) -> Self {
        Self::from_fn(|edge| self.on(edge).and_then(&band))
    }
}
