//! A plan as a file for people. For programs there is [`Plan::to_json`].

#[cfg(feature = "tables")]
mod dxf;
mod format;
pub(crate) mod html;
pub(crate) mod markup;
#[cfg(test)]
mod schemas;
mod shopping;
pub(crate) mod svg;
#[cfg(feature = "tables")]
mod tables;
pub(crate) mod text;

use crate::check::{CheckError, check};
use crate::messages::Locale;
use crate::model::{Job, Plan};
#[cfg(feature = "tables")]
pub(crate) use format::file;
pub(crate) use format::{Format, TableName};
pub(crate) use shopping::ShoppingList;

/// The shopping list and every pattern as plain text.
///
/// # Errors
/// If `plan` is not a right plan for `job`.
pub fn to_text(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(text::document(job, plan, &Locale::english()))
}

/// Every pattern to scale, in one SVG file that stands alone.
///
/// # Errors
/// If `plan` is not a right plan for `job`.
pub fn to_svg(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(svg::document(job, plan, &Locale::english()))
}
