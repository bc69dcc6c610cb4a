//! Lists as they are typed in a message: `4 x 720 x 560 sides`, `2400 x 6`, `3 @ 23 5/8"`.

mod tidy;
mod tokens;

use super::{Allowance, Layout, Row, Table, cell, pairs};
use crate::import::numbers::amount;
use crate::import::numbers::amount_or_zero;
use crate::import::words::cells::{MATERIAL, PIECES, TIMES, UnitName, split_unit};
use crate::import::{Choices, Question};
use crate::messages::Message;
use crate::model::{Entry, Kind};
use tokens::{Token, tokenise};

const HEADER: [&str; 6] = [
    "Name",
    "Length",
    "Width",
    "Thickness",
    "Quantity",
    "Material",
];
/// A longer line is prose.
const LONGEST_LINE: usize = 500;
/// So is one with a single number and more words than this.
const LONGEST_NAME: usize = 3;

#[derive(Default)]
struct Line {
    name: String,
    material: String,
    quantity: Entry,
    /// The quantity may still be among them.
    sizes: Vec<Entry>,
}

pub fn read(
    text: &str,
    choices: &Choices,
    question: &mut Option<Question>,
) -> Result<Table, Message> {
    let (mut table, mut allowance) = (
        Table {
            layout: Layout::Lines,
            ..Table::default()
        },
        Allowance::default(),
    );
    for (line, number) in text.lines().zip(1..) {
        for line in tidy::split(line) {
            allowance.add(
                &mut table,
                Row {
                    number,
                    cells: vec![cell(line)],
                    line: Some(line.trim().to_owned()),
                },
            )?;
        }
    }
    let lines: Vec<Option<Line>> = table
        .rows
        .iter()
        .map(|row| Line::parse(row.line.as_deref()?))
        .collect();
    let open = || {
        lines
            .iter()
            .flatten()
            .filter(|line| line.quantity.is_blank())
    };
    let ends_in_thickness = pairs::are_thicknesses(
        open()
            .filter(|line| line.sizes.len() == 3)
            .map(|line| &line.sizes[2]),
    );
    let usual_kind = choices
        .pairs
        .or_else(|| pairs::consensus(lines.iter().flatten().map(Line::kind)));

    for (row, line) in table.rows.iter_mut().zip(lines) {
        // What has no size stays whole in the first cell: it is a heading, or is reported.
        let Some(mut line) = line else { continue };
        let kind = choices.kind.or(line.kind()).or(usual_kind);
        if kind.is_none() && question.is_none() {
            *question = Some(Question::Pair {
                row: row.number,
                text: row.excerpt(),
            });
        }
        line.take_quantity(kind, ends_in_thickness);
        row.cells = line.cells();
    }
    table.rows.insert(
        0,
        Row {
            cells: HEADER.map(cell).into(),
            ..Row::default()
        },
    );
    Ok(table)
}

impl Line {
    fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST_LINE || text.starts_with(['#', '/']) {
            return None;
        }
        let mut tokens = tokenise(&tidy::respell(text));
        let mut line = Self {
            quantity: take_marked_quantity(&mut tokens).unwrap_or_default(),
            ..Self::default()
        };
        join_spaced_amounts(&mut tokens);
        let chain = |token: &Token| {
            if let Token::Chain(amounts, _) = token {
                amounts.len()
            } else {
                0
            }
        };
        let after_at = tokens
            .iter()
            .position(|token| *token == Token::At)
            .map(|at| at + 1);
        let last_chain = || tokens.iter().rposition(|token| chain(token) > 1);
        let mut at = after_at
            .filter(|&at| tokens.get(at).is_some_and(|token| chain(token) > 0))
            .or_else(last_chain);
        // `45x95 2400`: a section, and a length that is longer than its sides.
        let largest = || {
            (0..tokens.len())
                .filter(|&index| chain(&tokens[index]) > 0)
                .max_by_key(|&index| tokens[index].reach())
        };
        if after_at.is_none() && at.is_none_or(|at| chain(&tokens[at]) == 2) {
            at = largest();
        }
        let at = at?;
        let Token::Chain(sizes, _) = std::mem::replace(&mut tokens[at], Token::Gap) else {
            return None;
        };
        line.sizes = sizes;

        // A bare number at the start, or beside the sizes, is a quantity. In `Shelf 2 720x560` it is part of the name.
        let beside = [
            Some(0),
            after_at.and_then(|at| at.checked_sub(2)),
            Some(at + 1).filter(|&next| next + 1 == tokens.len()),
        ];
        for index in beside.into_iter().flatten() {
            if let Some(count) = tokens[index].count().filter(|_| line.quantity.is_blank()) {
                (line.quantity, tokens[index]) = (count, Token::Gap);
            }
        }
        // `2400 @ 3`.
        if let [size] = &mut line.sizes[..]
            && pairs::count(size).is_some_and(|count| written(&line.quantity) > 20.0 * count)
        {
            std::mem::swap(size, &mut line.quantity);
        }
        line.name_and_material(&tokens);
        // `Cabinet 2` and `18 mm MDF` are headings, not parts of that length.
        let is_lone = line.sizes.len() == 1 && line.quantity.is_blank();
        let is_prose = line.name.split(' ').count() > LONGEST_NAME;
        let is_worded = !line.name.is_empty() || MATERIAL.occur_in(text);
        let is_heading =
            text.ends_with(':') || is_lone && (is_prose || is_worded && !line.is_long());
        (!is_heading && line.sizes.len() <= 4).then_some(line)
    }

    fn is_long(&self) -> bool {
        amount(&self.sizes[0]).is_some_and(|size| size.number >= 100.0)
    }

    /// A section, a thickness and the names of materials make the material. The other words are the name.
    fn name_and_material(&mut self, tokens: &[Token]) {
        let (mut name, mut material) = (Vec::new(), Vec::new());
        for token in tokens {
            match token {
                Token::Chain(_, text) if token.count().is_none() => material.push(text.as_str()),
                Token::Word(text) if MATERIAL.has(text) => material.push(text),
                Token::Chain(_, text) | Token::Word(text) => name.push(text.as_str()),
                Token::At | Token::Gap => {}
            }
        }
        (self.name, self.material) = (name.join(" "), material.join(" "));
    }

    /// The place of the number that is most like a quantity, among two.
    fn smaller(&self) -> usize {
        let size = |index: usize| pairs::count(&self.sizes[index]).unwrap_or(f64::INFINITY);
        usize::from(size(1) <= size(0))
    }

    /// `None` where the line alone does not tell.
    fn kind(&self) -> Option<Kind> {
        match self.sizes.len() {
            1 => Some(Kind::Linear),
            2 if self.quantity.is_blank() => {
                pairs::kind(&self.sizes[self.smaller()], &self.sizes[1 - self.smaller()])
            }
            _ => Some(Kind::Sheet),
        }
    }

    fn take_quantity(&mut self, kind: Option<Kind>, ends_in_thickness: bool) {
        let number = |index: usize| written(&self.sizes[index]);
        let is_count = |index: usize| pairs::count(&self.sizes[index]).is_some();
        let place = match self.sizes.len() {
            _ if !self.quantity.is_blank() => None,
            2 => (kind == Some(Kind::Linear)).then(|| self.smaller()),
            3 if is_count(0) && (number(0) <= number(2) || 2.0 * number(0) < number(1)) => Some(0),
            3 => (!ends_in_thickness).then_some(2),
            4 => Some(if is_count(0) && number(0) < number(1) {
                0
            } else {
                3
            }),
            _ => None,
        };
        if let Some(place) = place.filter(|&place| is_count(place)) {
            self.quantity = self.sizes.remove(place);
        }
    }

    fn cells(mut self) -> Vec<Entry> {
        // `18 x 720 x 560`, and `2 x 4 x 96`: the thickness may come first.
        if self.sizes.len() == 3
            && amount_or_zero(&self.sizes[0])
                < amount_or_zero(&self.sizes[1]).min(amount_or_zero(&self.sizes[2]))
        {
            self.sizes.rotate_left(1);
        }
        // In `72 x 56 cm` the unit is of both, and in `600 x 1.2 m` it is not.
        if let [length, width, ..] = &mut self.sizes[..]
            && let Some(unit) = split_unit(&width.to_string()).1
            && !length.names_unit()
            && written(length) < 20.0 * written(width)
            && unit != UnitName::Feet
        {
            *length = Entry::Text(format!("{length} {}", unit.symbol()));
        }
        self.sizes.resize(3, Entry::Blank);
        [cell(&self.name)]
            .into_iter()
            .chain(self.sizes)
            .chain([self.quantity, cell(&self.material)])
            .collect()
    }
}

/// The number, whatever its unit.
fn written(size: &Entry) -> f64 {
    amount_or_zero(&Entry::Text(split_unit(&size.to_string()).0.to_owned()))
}

/// In a line with no `x` or `@`, `720 560 4` is a chain too.
fn join_spaced_amounts(tokens: &mut Vec<Token>) {
    if tokens.iter().all(|token| {
        matches!(token, Token::Word(_))
            || matches!(token, Token::Chain(amounts, _) if amounts.len() == 1)
    }) {
        tokens.dedup_by(|next, token| {
            let (Token::Chain(amounts, text), Token::Chain(more, rest)) = (token, next) else {
                return false;
            };
            amounts.append(more);
            *text = format!("{text} {rest}");
            true
        });
    }
}

/// `4 pcs`, `qty 4`, `4x`, `x4` or `(4)`.
fn take_marked_quantity(tokens: &mut Vec<Token>) -> Option<Entry> {
    let is_marker =
        |token: &Token| matches!(token, Token::Word(word) if word == "×" || PIECES.has(word));
    let is_leading =
        |token: &Token| matches!(token, Token::Word(word) if word == "×" || TIMES.has(word));
    let before = tokens
        .windows(2)
        .position(|pair| is_leading(&pair[0]) && pair[1].count().is_some())
        .map(|at| (at, at + 1));
    let after = || {
        tokens
            .windows(2)
            .position(|pair| pair[0].count().is_some() && is_marker(&pair[1]))
            .map(|at| (at, at))
    };
    let (start, number) = before.or_else(after)?;
    let count = tokens[number].count();
    tokens.drain(start..start + 2);
    count
}
