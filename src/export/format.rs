//! The kinds of file that the page and the command write.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Json,
    Svg,
    /// One table, or the shopping list, pieces and offcuts together.
    Csv(Option<TableName>, CsvStyle),
    Dxf,
    Xlsx,
}

/// Excel reads a CSV file with the marks of the region that it is set to, so no one style opens everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum CsvStyle {
    /// Commas, decimal points and English keys. It is the same everywhere, for programs.
    Plain,
    /// The same keys, with semicolons and decimal commas.
    Semicolons,
    /// The user's language, and the marks of their region.
    Local,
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
    pub const ALL: [Self; 6] = [
        Self::Text,
        Self::Json,
        Self::Svg,
        Self::Csv(None, CsvStyle::Plain),
        Self::Dxf,
        Self::Xlsx,
    ];

    pub fn name(self) -> &'static str {
        if self == Self::Text {
            "text"
        } else {
            self.ending()
        }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Svg => "svg",
            Self::Csv(..) => "csv",
            Self::Dxf => "dxf",
            Self::Xlsx => "xlsx",
        }
    }
}
