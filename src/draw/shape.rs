//! The rectangles that a diagram is made of, in pixels.

use super::lettering::Lettering;
use crate::model::{Edge, Pair};

/// How far inside its edge a band's line runs.
pub const BAND_INSET: f64 = 2.5;

pub type Point = Pair<f64>;

/// The stock, a piece or an offcut, as it is drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub role: Role,
    /// The top left corner.
    pub corner: Point,
    pub size: Point,
    pub lettering: Option<Lettering>,
    pub bands: Vec<BandLine>,
}

/// What a [`Shape`] stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Stock,
    /// A piece of the part with this index.
    Part(usize),
    Offcut,
}

/// The line that shows a banded edge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BandLine {
    /// An index into the lot's bands.
    pub band: usize,
    pub ends: [Point; 2],
}

impl Shape {
    pub fn middle(&self) -> Point {
        Pair::from_fn(|axis| self.corner[axis] + self.size[axis] / 2.0)
    }

    /// Draws a band just inside an edge, where it cannot be taken for the neighbour's.
    pub(super) fn add_band(&mut self, edge: Edge, band: usize) {
        let inset = Pair::from_fn(|axis| BAND_INSET.min(self.size[axis] / 4.0));
        let near = Pair::from_fn(|axis| self.corner[axis] + inset[axis]);
        let far = Pair::from_fn(|axis| self.corner[axis] + self.size[axis] - inset[axis]);
        let across = edge.runs_along().other();
        let at = match edge {
            Edge::Top | Edge::Left => near[across],
            Edge::Bottom | Edge::Right => far[across],
        };
        let ends = [near.with(across, at), far.with(across, at)];
        self.bands.push(BandLine { band, ends });
    }
}
