//! The scale at which a lot's patterns are drawn.

use super::lot_view::LotView;
use super::shape::Point;
use crate::model::{Axis, Kind, Pair, Pattern, Size};

/// A bar has no width of its own, so it is always drawn this many pixels high.
const BAR_HEIGHT: f64 = 38.0;

/// Converts lengths to pixels. The diagrams of a lot share one, so that they can be compared.
#[derive(Clone, Copy, PartialEq)]
pub struct DiagramScale {
    pixels_per_nanometre: Pair<f64>,
    kind: Kind,
}

impl DiagramScale {
    /// Magnifies the scale. A bar gets longer, but no higher.
    pub fn zoomed(mut self, zoom: f64) -> Self {
        self.pixels_per_nanometre[Axis::X] *= zoom;
        if self.kind == Kind::Sheet {
            self.pixels_per_nanometre[Axis::Y] *= zoom;
        }
        self
    }

    pub fn pixels(self, lengths: Size) -> Point {
        Pair::from_fn(|axis| lengths[axis].0 as f64 * self.pixels_per_nanometre[axis])
    }
}

impl LotView<'_> {
    /// Returns the scale at which the largest stock of these patterns fits a width and a height.
    pub fn diagram_scale(&self, patterns: &[Pattern], [width, height]: [f64; 2]) -> DiagramScale {
        let largest = |axis: Axis| {
            let sides = patterns
                .iter()
                .map(|pattern| self.lot.stock[pattern.stock].size[axis].0);
            sides.max().unwrap_or(1) as f64
        };
        let to_fit_width = width / largest(Axis::X);
        let to_fit_height = height / largest(Axis::Y);
        let pixels_per_nanometre = match self.lot.kind {
            // The model takes a bar to be one nanometre wide.
            Kind::Linear => Pair([to_fit_width, BAR_HEIGHT]),
            Kind::Sheet => Pair([to_fit_width.min(to_fit_height); 2]),
        };
        DiagramScale {
            pixels_per_nanometre,
            kind: self.lot.kind,
        }
    }
}
