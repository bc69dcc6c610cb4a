//! A plan as a file for people. For programs there is [`Plan::to_json`].

pub(crate) mod svg;
pub(crate) mod text;

use crate::check::{CheckError, check};
use crate::messages::Catalogue;
use crate::model::{Job, Plan};

/// The shopping list and every pattern as plain text.
///
/// # Errors
/// If `plan` is not a right plan for `job`.
pub fn to_text(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(text::document(job, plan, &Catalogue::english()))
}

/// Every pattern to scale, in one SVG file that stands alone.
///
/// # Errors
/// If `plan` is not a right plan for `job`.
pub fn to_svg(job: &Job, plan: &Plan) -> Result<String, CheckError> {
    check(job, plan)?;
    Ok(svg::document(job, plan, &Catalogue::english()))
}
