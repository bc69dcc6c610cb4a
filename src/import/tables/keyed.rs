//! Lists in which every value has its name before it: `4 x Tube (length=750 width=30)`, or a block
//! of lines such as `length: 750` for each part.

use super::markdown;
use super::{Allowance, COLUMNS, Layout, Row, RowKind, Table, cell};
use crate::import::Meaning;
use crate::import::numbers::count_in;
use crate::import::words::headers::{Header, recognise};
use crate::import::words::key;
use crate::messages::Message;
use crate::model::Entry;

/// Whether a text is of this kind is judged by its first lines.
const SAMPLE_LINES: usize = 200;
const LONGEST_LINE: usize = 500;

/// The names and values of a line, and the words that stand before them.
struct Pairs<'a> {
    lead: &'a str,
    pairs: Vec<(&'a str, &'a str)>,
}

/// Returns `None` unless most of the lines with numbers have names for them, and one of those is a
/// size.
pub fn read(text: &str) -> Result<Option<Table>, Message> {
    let numbered = || {
        text.lines()
            .take(SAMPLE_LINES)
            .filter(|line| line.contains(char::is_numeric))
    };
    let keyed: Vec<Pairs> = numbered().filter_map(pairs_of).collect();
    let is_size =
        |name: &str| recognise(name).is_some_and(|claim| claim.is_size() && !claim.is_partial);
    let names_size = keyed
        .iter()
        .flat_map(|line| &line.pairs)
        .any(|&(name, _)| is_size(name));
    let values: usize = keyed.iter().map(|line| line.pairs.len()).sum();
    let is_only_length = keyed
        .iter()
        .flat_map(|line| &line.pairs)
        .all(|&(name, _)| key(name) == "l");
    if !names_size || is_only_length || values < 2 || 2 * keyed.len() <= numbered().count() {
        return Ok(None);
    }

    let mut records = Records::default();
    for (line, number) in text.lines().zip(1..) {
        let row = markdown::text_row(number, line);
        let plain = row.cell(0).to_string();
        match pairs_of(&plain).filter(|_| row.kind == RowKind::Text) {
            Some(pairs) => {
                records.add_line(number, &plain, &pairs, line.trim_start().starts_with('-'))?
            }
            None => {
                records.end()?;
                let kind = if row.kind == RowKind::Text {
                    RowKind::Cells
                } else {
                    row.kind
                };
                records
                    .allowance
                    .add(&mut records.table, Row { kind, ..row })?;
            }
        }
    }
    records.end()?;
    let header = records.names.iter().map(|name| cell(name)).collect();
    records.table.rows.insert(0, Row::header(0, header));
    Ok(Some(records.table))
}

struct Records {
    table: Table,
    allowance: Allowance,
    /// The header. Its first two columns are for the words before the pairs.
    names: Vec<String>,
    open: Option<Row>,
}

impl Default for Records {
    fn default() -> Self {
        Self {
            table: Table::new(Layout::Grid),
            allowance: Allowance::default(),
            names: vec!["Name".to_owned(), "Quantity".to_owned()],
            open: None,
        }
    }
}

impl Records {
    /// A line goes on with the open record, unless it has words of its own before the pairs, has a
    /// bullet, or names a value that the record has already.
    fn add_line(
        &mut self,
        number: usize,
        line: &str,
        pairs: &Pairs,
        has_bullet: bool,
    ) -> Result<(), Message> {
        let (quantity, name) = split_quantity(pairs.lead);
        let mut values = vec![(0, cell(name)), (1, quantity)];
        for &(name, value) in &pairs.pairs {
            values.extend(self.column(name).map(|column| (column, cell(value))));
        }
        values.retain(|(_, value)| !value.is_blank());
        let is_repeat = |row: &Row| {
            values
                .iter()
                .any(|&(column, _)| !row.cell(column).is_blank())
        };
        let starts_record = !pairs.lead.is_empty() || has_bullet && pairs.pairs.len() > 1;
        if starts_record || self.open.as_ref().is_some_and(is_repeat) {
            self.end()?;
        }
        let row = self.open.get_or_insert_with(|| Row {
            line: Some(line.to_owned()),
            ..Row::new(number, Vec::new())
        });
        for (column, value) in values {
            row.cells
                .resize(row.cells.len().max(column + 1), Entry::Blank);
            row.cells[column] = value;
        }
        Ok(())
    }

    fn column(&mut self, name: &str) -> Option<usize> {
        if let Some(known) = self
            .names
            .iter()
            .position(|own| own.eq_ignore_ascii_case(name))
        {
            return Some(known);
        }
        match recognise(name)
            .filter(|claim| !claim.is_partial)
            .map(|claim| claim.header)
        {
            Some(Header::Plain(Meaning::Name)) => Some(0),
            Some(Header::Plain(Meaning::Quantity)) => Some(1),
            _ if self.names.len() < COLUMNS => {
                self.names.push(name.to_owned());
                Some(self.names.len() - 1)
            }
            _ => None,
        }
    }

    fn end(&mut self) -> Result<(), Message> {
        match self.open.take() {
            Some(row) => self.allowance.add(&mut self.table, row),
            None => Ok(()),
        }
    }
}

/// Splits `4 x Tube` into its quantity and its name.
fn split_quantity(lead: &str) -> (Entry, &str) {
    let first_words = lead
        .match_indices(' ')
        .map(|(at, _)| at)
        .take(2)
        .chain([lead.len()]);
    let counted = first_words.filter_map(|end| Some((count_in(&cell(&lead[..end]))?, end)));
    match counted.last() {
        Some((quantity, end)) => (Entry::Number(quantity), &lead[end..]),
        None => (Entry::Blank, lead),
    }
}

/// A name is the word before `=` or `:`, and its value runs up to the next name.
fn pairs_of(line: &str) -> Option<Pairs<'_>> {
    if line.len() > LONGEST_LINE {
        return None;
    }
    let is_padding = |letter: char| letter.is_whitespace() || "(){}[],;|".contains(letter);
    // For each name: where it starts, the name itself, and where its value starts.
    let mut names = Vec::new();
    let mut searched = 0;
    for (at, sign) in line.match_indices(['=', ':', '：']) {
        let before = line[searched..at].trim_end();
        let word = before.rsplit(is_padding).next().unwrap_or_default();
        // The first name may have several words, or a unit in brackets: `Cut length (mm): 750`.
        let phrase = before.trim_start_matches([' ', '-', '*']);
        let is_phrase = names.is_empty()
            && recognise(phrase).is_some_and(|claim| !claim.is_partial)
            && !phrase.contains(char::is_numeric);
        let name = if is_phrase { phrase } else { word };
        let is_known = recognise(name).is_some();
        if name.starts_with(|first: char| first.is_alphabetic() || first == '"')
            && (is_known || !names.is_empty())
        {
            names.push((
                searched + before.len() - name.len(),
                name.trim_matches('"'),
                at + sign.len(),
            ));
        }
        searched = at + sign.len();
    }
    let lead = line[..names.first()?.0]
        .trim_matches(|letter| is_padding(letter) || "-*:".contains(letter));
    let ends = names
        .iter()
        .skip(1)
        .map(|&(start, ..)| start)
        .chain([line.len()]);
    let pairs = names.iter().zip(ends).map(|(&(_, name, start), end)| {
        let value = line[start..end]
            .split([')', '}'])
            .next()
            .unwrap_or_default()
            .trim_matches(is_padding);
        let unquoted = value
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        (name, unquoted.unwrap_or(value))
    });
    Some(Pairs {
        lead,
        pairs: pairs.collect(),
    })
}
