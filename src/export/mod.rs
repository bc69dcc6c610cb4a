//! A plan as a file for people. For programs there is [`Plan::to_json`].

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

/// Checks the plan first. The error is a sentence for the user.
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
