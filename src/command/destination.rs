//! The options that say where a plan is written, and in which format. The doc comments on the
//! fields are the command's help.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::Args;

use super::values::one_of;
use crate::export::{CsvStyle, Format, TableName};
use crate::messages::{Message, message};

#[derive(Args)]
pub struct Destination {
    /// [default: by the ending of --output, or else text]
    #[arg(long, value_parser = one_of(Format::ALL.map(|format| (format.name(), format))))]
    format: Option<Format>,
    /// The one table to write as CSV [default: shopping, pieces and offcuts together]
    #[arg(long, value_parser = one_of(TableName::ALL.map(|table| (table.key(), table))))]
    table: Option<TableName>,
    /// Write CSV with semicolons and decimal commas, as Excel expects in much of Europe
    #[arg(long)]
    semicolons: bool,
    /// Write here, not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Destination {
    /// Works out the format from the options and the name of the file, or says why they conflict.
    pub fn format(&self) -> Result<Format, Message> {
        let ending = self
            .output
            .as_ref()
            .and_then(|path| path.extension()?.to_str())
            .unwrap_or_default()
            .to_lowercase();
        let by_ending = Format::ALL
            .into_iter()
            .find(|format| format.ending() == ending);
        let style = if self.semicolons {
            CsvStyle::Semicolons
        } else {
            CsvStyle::Plain
        };
        let csv = Format::Csv(self.table, style);
        match self.format.or(by_ending) {
            None if ending == "pdf" => Err(message!("unknown-format")),
            None if self.table.is_some() || self.semicolons => Ok(csv),
            None => Ok(Format::Text),
            Some(Format::Csv(..)) => Ok(csv),
            Some(_) if self.table.is_some() => Err(message!("table-needs-csv")),
            Some(_) if self.semicolons => Err(message!("semicolons-need-csv")),
            Some(Format::Xlsx) if self.output.is_none() && io::stdout().is_terminal() => {
                Err(message!("xlsx-needs-file"))
            }
            Some(format) => Ok(format),
        }
    }
}
