//! SVG markup: one diagram for the page, and a whole plan as a file.
//!
//! All of a user's text goes through [`escape`](super::markup::escape).

mod diagram;
mod document;

pub use diagram::diagram;
pub use document::document;
