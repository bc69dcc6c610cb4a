//! Writes a plan as a document for people: plain text, or a drawing in SVG.
//!
//! Both are in English. Each function first [checks](crate::check()) the plan against its job, so
//! that a wrong plan never reaches the saw. For a file that programs read, use [`Plan::to_json`].
//!
//! ```
//! let job = kerfwise::Job::from_json(
//!     r#"{"unit": "mm", "lots": [{"kind": "linear", "kerf": 4,
//!         "stock": [{"length": 3000, "cost": 12.5}],
//!         "parts": [{"length": 1498, "quantity": 4}]}]}"#,
//! )?;
//! let plan = kerfwise::solve(&job, &kerfwise::Options::default())?;
//! let text = kerfwise::export::to_text(&job, &plan)?;
//! assert!(text.starts_with("Buy 2 bars"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod advice;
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
use crate::draw::LotView;
use crate::messages::{Locale, say};
use crate::model::{Job, Plan};
pub(crate) use format::{CsvStyle, Format, TableName};
pub(crate) use shopping::ShoppingList;

/// Writes a plan as plain text: the totals, what to buy for each lot, and the pieces of every
/// pattern. A piece of a sheet is listed with its position.
///
/// # Errors
///
/// Returns what the checker found, if `plan` is not a valid plan for `job`.
pub fn to_text(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(text::document(job, plan, &Locale::english()))
}

/// Draws a plan as one SVG document: the totals, and every pattern to scale with a list of its
/// parts. The document holds its own styles, so it needs no other file.
///
/// # Errors
///
/// Returns what the checker found, if `plan` is not a valid plan for `job`.
pub fn to_svg(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(svg::document(job, plan, &Locale::english()))
}

/// Checks a plan, and writes it in any format. The error is a sentence for the user.
#[cfg(feature = "tables")]
pub(crate) fn file(
    format: Format,
    job: &Job,
    plan: &Plan,
    locale: &Locale,
) -> Result<Vec<u8>, String> {
    check(job, plan).map_err(|error| error.to_string())?;
    let views = LotView::all(job, plan, locale);
    match format {
        Format::Text => Ok(text::document(job, plan, locale).into()),
        Format::Json => Ok(plan.to_json().into()),
        Format::Svg => Ok(svg::document(job, plan, locale).into()),
        Format::Csv(table, style) => {
            tables::csv::document(&views, table, style, locale).map_err(|error| error.to_string())
        }
        Format::Dxf => Ok(dxf::document(&views, job.unit).into()),
        Format::Xlsx => tables::xlsx::document(&views, locale)
            .map_err(|error| say!(locale, "xlsx-failed", cause = error.to_string())),
    }
}
