//! A plan as shapes and words, worked out once for the page and for every export.
//!
//! Most of it starts from a [`LotView`], to which each file here adds the methods of one topic.

mod amounts;
mod callouts;
mod charges;
mod diagram;
mod diagram_scale;
mod key;
mod lettering;
mod lot_view;
mod marks;
mod offcuts;
mod overview;
mod parts;
mod passes;
mod scale;
mod shape;
mod steps;
mod titles;
mod verdict;

pub use amounts::Amounts;
pub use diagram::Diagram;
pub use diagram_scale::DiagramScale;
pub use key::KeyEntry;
pub use lettering::{FONT_SIZE, LINE_HEIGHT, text_width};
pub use lot_view::{LotView, PatternTitle};
pub use marks::{band_class, colour_class, mark};
pub use overview::{Figure, Overview};
pub use passes::{CutSide, Pass, Workpiece};
pub use scale::Scale;
pub use shape::{Point, Role, Shape};
pub use steps::Step;
pub use titles::{band_title, lot_title, one_line, with_thickness};
pub use verdict::Verdict;
