//! The kinds of file that the page and the command write.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Json,
    Svg,
    /// Holds the named table or, with none, the shopping list, pieces and offcuts together.
    Csv(Option<TableName>, CsvStyle),
    Dxf,
    Xlsx,
}

/// Excel reads a CSV file with the marks of the region that it is set to, so no one style opens
/// everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum CsvStyle {
    /// Has commas, decimal points and English keys. It is the same everywhere, for programs.
    Plain,
    /// Has the same keys, with semicolons and decimal commas.
    Semicolons,
    /// Has the user's language, and the marks of their region.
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

    /// Returns the name that the command and a plain CSV file use.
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

    /// Returns the name that `--format` takes.
    pub fn name(self) -> &'static str {
        if self == Self::Text {
            "text"
        } else {
            self.ending()
        }
    }

    /// Returns the ending of a file's name, without its dot.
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
