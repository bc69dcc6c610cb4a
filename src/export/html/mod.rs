//! A plan as HTML, for the page and for paper.
//!
//! Printing cannot wait for Yew, and the page draws only the patterns in view. So what is printed
//! is built as text at the moment of printing, and the page uses the same fragments.

pub mod label_sheets;
#[cfg(feature = "clerk")]
pub mod labels;
mod pattern;
pub mod printout;
#[cfg(feature = "clerk")]
mod qr_code;
pub mod summary;

pub use pattern::{key, step};
