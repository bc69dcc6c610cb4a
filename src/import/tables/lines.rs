//! A list that was typed line by line, as a table under a header that the file does not have.

use super::markdown;
use super::{Allowance, Layout, Row, RowKind, Table, cell};
use crate::import::text::line::Line;
use crate::import::text::{pairs, tidy};
use crate::import::{Choice, Choices, Question, Reading};
use crate::messages::{Message, message};
use crate::model::{Entry, Kind};

const HEADER: [&str; 8] = [
    "Name",
    "Length",
    "Width",
    "Thickness",
    "Quantity",
    "Material",
    "Note",
    "Price",
];

pub fn read(text: &str, choices: &Choices, reading: &mut Reading) -> Result<Table, Message> {
    let mut table = Table::new(Layout::Lines);
    let mut allowance = Allowance::default();
    for (line, number) in text.lines().zip(1..) {
        let row = markdown::text_row(number, line);
        if row.kind != RowKind::Text {
            allowance.add(&mut table, row)?;
            continue;
        }
        for line in tidy::split(&row.cell(0).to_string()) {
            let row = Row {
                line: Some(line.trim().to_owned()),
                ..Row::new(number, vec![cell(line)])
            };
            allowance.add(&mut table, row)?;
        }
    }
    let mut lines: Vec<Option<Line>> = table
        .rows
        .iter()
        .map(|row| Line::parse(row.line.as_deref()?))
        .collect();
    let usual_kind = choices.pairs.or_else(|| {
        let sure = lines.iter().flatten().filter(|line| !line.may_be_section());
        let all = || pairs::consensus(lines.iter().flatten().map(Line::kind));
        pairs::consensus(sure.map(Line::kind)).or_else(all)
    });
    drop_section_headings(&mut lines, usual_kind);
    let uncounted = lines
        .iter()
        .flatten()
        .filter(|line| line.quantity.is_blank());
    let ends_in_thickness =
        pairs::are_thicknesses(uncounted.filter_map(|line| match &line.sizes[..] {
            [_, _, last] => Some(last),
            _ => None,
        }));

    for (row, line) in table.rows.iter_mut().zip(lines) {
        // A line with no size stays whole in the first cell, where it is a heading or is reported.
        let Some(mut line) = line else { continue };
        let kind = choices.kind.or(line.kind()).or(usual_kind);
        if kind.is_none() {
            reading.ask(pair_question(row));
        }
        line.take_quantity(kind, ends_in_thickness);
        row.cells = cells(line);
    }
    table
        .rows
        .insert(0, Row::header(0, HEADER.map(cell).into()));
    Ok(table)
}

pub fn pair_question(row: &Row) -> Question {
    let text = message!(
        "question-pair",
        row = row.number.to_string(),
        text = row.excerpt()
    );
    Question::new(text, [Kind::Linear, Kind::Sheet].map(Choice::Pairs))
}

/// A small product with a word, right above a bar, is the section of the bars below it.
fn drop_section_headings(lines: &mut [Option<Line>], usual_kind: Option<Kind>) {
    for at in 1..lines.len() {
        let is_bar = |line: &Line| {
            line.kind().or(usual_kind) == Some(Kind::Linear) && !line.may_be_section()
        };
        let is_section = |line: &Line| {
            let is_worded = !line.material.is_empty() || !line.name.is_empty();
            line.may_be_section() && (is_worded || line.kind() != Some(Kind::Linear))
                || line.may_be_section()
                    && line
                        .sizes
                        .iter()
                        .all(|side| pairs::count(side).is_some_and(|side| side <= 12.0))
        };
        if lines[at].as_ref().is_some_and(is_bar) && lines[at - 1].as_ref().is_some_and(is_section)
        {
            lines[at - 1] = None;
        }
    }
}

fn cells(mut line: Line) -> Vec<Entry> {
    line.sizes.resize(3, Entry::Blank);
    let mut cells = vec![cell(&line.name)];
    cells.extend(line.sizes);
    cells.extend([
        line.quantity,
        cell(&line.material),
        cell(&line.note),
        line.price,
    ]);
    cells
}
