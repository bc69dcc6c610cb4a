//! The kinds of file that the page and the command write.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Json,
    Svg,
    /// One table, or the shopping list, pieces and offcuts together.
    Csv(Option<TableName>),
    Dxf,
    Xlsx,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TableName {
    Shopping,
    Pieces,
    Offcuts,
    Cuts,
}

impl TableName {
    pub const ALL: [Self; 4] = [Self::Shopping, Self::Pieces, Self::Offcuts, Self::Cuts];

    pub fn key(self) -> &'static str {
        match self {
            Self::Shopping => "shopping",
            Self::Pieces => "pieces",
            Self::Offcuts => "offcuts",
            Self::Cuts => "cuts",
        }
    }
}

impl Format {
    pub const ALL: [Self; 6] = [Self::Text, Self::Json, Self::Svg, Self::Csv(None), Self::Dxf, Self::Xlsx];

    pub fn name(self) -> &'static str {
        if self == Self::Text { "text" } else { self.ending() }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Svg => "svg",
            Self::Csv(_) => "csv",
            Self::Dxf => "dxf",
            Self::Xlsx => "xlsx",
        }
    }
}

/// Checks the plan first. The error is a sentence for the user.
#[cfg(feature = "tables")]
pub fn file(
    format: Format,
    job: &crate::model::Job,
    plan: &crate::model::Plan,
    locale: &crate::messages::Locale,
) -> Result<Vec<u8>, String> {
    crate::check::check(job, plan).map_err(|error| error.to_string())?;
    let views = crate::draw::LotView::all(job, plan, locale);
    match format {
        Format::Text => Ok(super::text::document(job, plan, locale).into()),
        Format::Json => Ok(plan.to_json().into()),
        Format::Svg => Ok(super::svg::document(job, plan, locale).into()),
        Format::Csv(table) => super::tables::csv::document(&views, table).map_err(|error| error.to_string()),
        Format::Dxf => Ok(super::dxf::document(&views, job.unit).into()),
        Format::Xlsx => super::tables::xlsx::document(&views, locale)
            .map_err(|error| crate::messages::say!(locale, "xlsx-failed", cause = error.to_string())),
    }
}
