//! Gives each meaning to the column with the best claim on it.

use super::columns::{Column, JUDGED_CELLS, List};
use super::rows;
use crate::import::Meaning;
use crate::import::numbers::{amount, is_amount};
use crate::import::words::cells::{MATERIAL, UnitName, is_section};
use crate::import::words::headers::{Header, Match, Qualifier, recognise};
use crate::import::words::key;
use crate::model::{Edge, Unit};

/// The columns with a known header, the best claims first.
struct Claims(Vec<(usize, Match)>);

impl Claims {
    fn on(&self, header: Header) -> impl Iterator<Item = usize> {
        self.0
            .iter()
            .filter(move |(_, found)| found.header == header)
            .map(|&(index, _)| index)
    }

    fn qualifier(&self, column: usize) -> Option<Qualifier> {
        self.0
            .iter()
            .find(|&&(index, _)| index == column)
            .map(|(_, found)| found.qualifier)
    }
}

impl List<'_> {
    pub fn interpret(&mut self) {
        let breadth = self
            .rows
            .iter()
            .map(|row| row.breadth())
            .max()
            .unwrap_or(0)
            .max(self.columns.len());
        self.columns.resize(breadth, Column::UNUSED);
        let claim = |(index, column): (usize, &Column)| Some((index, recognise(&column.header)?));
        let mut claims = Claims(self.columns.iter().enumerate().filter_map(claim).collect());
        claims
            .0
            .sort_by_key(|&(index, found)| (self.cells(index).next().is_none(), found.qualifier));

        for &(index, found) in &claims.0 {
            if let Header::Plain(meaning) = found.header
                && self.suits(index, meaning)
            {
                self.offer(index, &[meaning]);
            }
        }
        let stands =
            self.column(Meaning::Length).is_none() && claims.on(Header::Height).next().is_some();
        self.settle_sizes(&claims);
        for edge in Edge::ALL {
            // The length of a part that stands is its height, so its left and right run along that.
            claims
                .on(Header::Side(edge))
                .for_each(|index| self.offer(index, &[Meaning::Band(edge.turned_if(stands))]));
        }
        self.settle_texts(&claims);
        self.is_of_stock = self
            .column(Meaning::Length)
            .and_then(|length| claims.qualifier(length))
            == Some(Qualifier::Stock);
        self.rivals = [Meaning::Length, Meaning::Quantity]
            .into_iter()
            .flat_map(|meaning| self.rival(&claims, meaning))
            .collect();
    }

    fn settle_sizes(&mut self, claims: &Claims) {
        let length = self.column(Meaning::Length);
        let headed = |letter: &str| {
            self.columns.iter().position(|column| {
                key(crate::import::words::cells::split_unit(&column.header).0) == letter
            })
        };
        // In Portuguese, C, L and E are length, width and thickness.
        if let (Some(c), Some(l), e, None) = (
            headed("c"),
            headed("l"),
            headed("e"),
            self.column(Meaning::Width),
        ) {
            (self.columns[c].meaning, self.columns[l].meaning) = (Meaning::Length, Meaning::Width);
            e.into_iter()
                .for_each(|e| self.offer(e, &[Meaning::Thickness]));
        }
        if length.is_some_and(|length| self.columns[length].unit == Some(UnitName::Feet)) {
            let is_inches =
                |&index: &usize| self.columns[index].unit == Some(UnitName::Of(Unit::Inch));
            // Unless they are the same length again.
            let is_remainder = |&index: &usize| {
                self.cells(index)
                    .filter_map(amount)
                    .all(|inches| !inches.is_bare || inches.number < 12.0)
            };
            let inches = claims
                .on(Header::Plain(Meaning::Length))
                .filter(is_inches)
                .find(is_remainder);
            inches
                .into_iter()
                .for_each(|index| self.offer(index, &[Meaning::Inches]));
        }
        for index in claims
            .on(Header::Height)
            .take(1)
            .chain(claims.on(Header::Depth).take(1))
        {
            self.offer(
                index,
                &[Meaning::Length, Meaning::Width, Meaning::Thickness],
            );
            self.is_of_boxes |= self.columns[index].meaning == Meaning::Thickness;
        }
        for index in claims.on(Header::Plain(Meaning::Size)).take(1) {
            match (self.column(Meaning::Length), self.column(Meaning::Width)) {
                (None, _) => self.offer(index, &[Meaning::Size]),
                // Beside a length, a size is the section.
                (Some(_), None) => self.offer(index, &[Meaning::Material]),
                (Some(_), Some(_)) => {}
            }
        }
    }

    fn settle_texts(&mut self, claims: &Claims) {
        for index in claims.on(Header::NameOrQuantity) {
            self.offer(
                index,
                &[if self.mostly(index, is_amount) {
                    Meaning::Quantity
                } else {
                    Meaning::Name
                }],
            );
        }
        // Whatever it is called, a column of sections tells bars apart that must not share stock.
        let has_width = self
            .column(Meaning::Width)
            .or(self.column(Meaning::Size))
            .is_some();
        for index in (0..self.columns.len()).filter(|_| !has_width) {
            if self.columns[index].meaning == Meaning::Unused
                && self.mostly(index, |cell| is_section(&cell.to_string()))
            {
                self.offer(index, &[Meaning::Material]);
            }
        }
        for index in claims.on(Header::Plain(Meaning::Type)) {
            if self.columns[index].meaning == Meaning::Unused
                && self.mostly(index, |cell| MATERIAL.occur_in(&cell.to_string()))
            {
                self.offer(index, &[Meaning::Material]);
            }
        }
        for index in claims
            .on(Header::Description)
            .chain(claims.on(Header::Mark))
        {
            if self.columns[index].meaning == Meaning::Unused {
                self.offer(index, &[Meaning::Name]);
            }
        }
    }

    /// A column that is not used, though its claim on a meaning is as good as the winner's.
    fn rival(&self, claims: &Claims, meaning: Meaning) -> Option<usize> {
        let best = claims.qualifier(self.column(meaning)?);
        let is_rival = |&index: &usize| {
            self.columns[index].meaning == Meaning::Unused
                && claims.qualifier(index) == best
                && self.cells(index).next().is_some()
        };
        claims.on(Header::Plain(meaning)).find(is_rival)
    }

    /// Some headers are vague, and count only above the right cells.
    fn suits(&self, column: usize, meaning: Meaning) -> bool {
        match meaning {
            Meaning::Size => false,
            Meaning::Unit => self.mostly(column, |cell| UnitName::of(&cell.to_string()).is_some()),
            Meaning::Type => self
                .cells(column)
                .take(JUDGED_CELLS)
                .any(|cell| rows::is_known_type(&cell.to_string())),
            Meaning::Price => {
                self.mostly(column, |cell| cell.to_string().contains(char::is_numeric))
            }
            _ => true,
        }
    }

    /// Gives a column the first of these meanings that is still free.
    fn offer(&mut self, column: usize, meanings: &[Meaning]) {
        let is_free =
            |&&meaning: &&Meaning| meaning == Meaning::Material || self.column(meaning).is_none();
        if let Some(&meaning) = meanings.iter().find(is_free) {
            self.columns[column].meaning = meaning;
        }
    }
}
