//! Finds sizes, quantities and materials in running text: a typed line, a description or a heading.

pub mod line;
pub mod material;
pub mod pairs;
pub mod remarks;
pub mod size;
pub mod tidy;
mod tokens;
