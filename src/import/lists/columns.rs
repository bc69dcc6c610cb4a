//! Finds the lists of a table, and what their columns mean.

use std::collections::BTreeMap;

use super::{amount, is_amount, unheaded};
use crate::import::tables::{Layout, Row, Table};
use crate::import::words::cells::{self, UnitName, is_section};
use crate::import::words::headers::{Header, Match, Qualifier, recognise};
use crate::import::{Choices, Meaning, Question, Role};
use crate::model::{Edge, Entry};

/// A column is judged by this many of its cells.
const JUDGED_CELLS: usize = 500;
/// A table with more headers is no cut list. The rest are taken for rows, and reported.
const MOST_LISTS: usize = 100;

pub struct List<'a> {
    pub columns: Vec<Column>,
    pub rows: Vec<&'a Row>,
    pub layout: Layout,
    /// The cells of its header, if it has one.
    pub breadth: Option<usize>,
    pub is_guessed: bool,
    /// Whether its length is called the stock's.
    pub is_of_stock: bool,
    /// As the user chose.
    pub role: Option<Role>,
}

#[derive(Clone, PartialEq)]
pub struct Column {
    pub header: String,
    pub meaning: Meaning,
    pub unit: Option<UnitName>,
}

/// What a row of the table belongs to.
pub enum Place {
    Title,
    Header,
    List(usize),
}

pub fn find<'a>(table: &'a Table, choices: &Choices, question: &mut Option<Question>) -> (Vec<List<'a>>, Vec<Place>) {
    let (mut lists, mut places, mut current) = (Vec::<List>::new(), Vec::new(), None);
    let mut headers: Vec<&Row> = Vec::new();
    for (index, row) in table.rows.iter().enumerate() {
        let may_be_header = lists.len() < MOST_LISTS && (table.layout != Layout::Lines || index == 0);
        if may_be_header && row.as_header().is_some() {
            // A report repeats its header on every page.
            current = headers.iter().position(|header| header.cells == row.cells).or_else(|| {
                let above = index.checked_sub(1).filter(|_| lists.is_empty()).map(|above| &table.rows[above]);
                lists.push(List::under(row, above, table.layout));
                headers.push(row);
                Some(lists.len() - 1)
            });
            places.push(Place::Header);
        } else if let Some(current) = current {
            let is_units = lists[current].rows.is_empty() && lists[current].take_units(row);
            lists[current].rows.extend((!is_units).then_some(row));
            places.push(if is_units { Place::Header } else { Place::List(current) });
        } else {
            places.push(Place::Title);
        }
    }
    lists.iter_mut().for_each(List::interpret);
    if lists.is_empty() && !table.rows.is_empty() {
        lists.push(unheaded::list(table, choices, question));
        places.fill_with(|| Place::List(0));
    }
    (lists, places)
}

impl<'a> List<'a> {
    pub fn new(columns: Vec<Column>, layout: Layout) -> Self {
        Self { columns, rows: Vec::new(), layout, breadth: None, is_guessed: false, is_of_stock: false, role: None }
    }

    /// Where a header has two rows, the cells that span both are in the upper one.
    fn under(header: &Row, above: Option<&Row>, layout: Layout) -> Self {
        let above = above.filter(|above| above.number + 1 == header.number && above.filled().count() > 1);
        let column = |index: usize| {
            let cell =
                Some(header.cell(index)).filter(|cell| !cell.is_blank()).or(above.map(|above| above.cell(index)));
            let header = cell.map(Entry::to_string).unwrap_or_default();
            Column { unit: cells::split_unit(&header).1, header, meaning: Meaning::Unused }
        };
        let breadth = header.cells.len().max(above.map_or(0, Row::breadth));
        Self { breadth: Some(header.cells.len()), ..Self::new((0..breadth).map(column).collect(), layout) }
    }

    /// Takes a row such as `mm, mm, pcs`, if it is one.
    fn take_units(&mut self, row: &Row) -> bool {
        let unit = |cell: &Entry| UnitName::of(cell.to_string().trim_matches(['(', ')', '[', ']']));
        let is_units = row.filled().any(|cell| unit(cell).is_some()) && !row.filled().any(is_amount);
        for (column, cell) in self.columns.iter_mut().zip(&row.cells).filter(|_| is_units) {
            column.unit = unit(cell).or(column.unit);
        }
        is_units
    }

    pub fn column(&self, meaning: Meaning) -> Option<usize> {
        self.columns.iter().position(|column| column.meaning == meaning)
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a Entry> {
        self.rows.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_blank())
    }

    /// Whether more than half of a column's cells are so.
    pub fn mostly(&self, column: usize, test: impl Fn(&Entry) -> bool) -> bool {
        let cells = || self.cells(column).take(JUDGED_CELLS);
        2 * cells().filter(|cell| test(cell)).count() > cells().count()
    }

    pub fn overrule(&mut self, chosen: Option<&BTreeMap<usize, Meaning>>) {
        for (&index, &meaning) in
            chosen.into_iter().flatten().filter(|&(&index, _)| index < self.columns.len()).collect::<Vec<_>>()
        {
            if let Some(other) = self.column(meaning).filter(|_| meaning != Meaning::Material) {
                self.columns[other].meaning = Meaning::Unused;
            }
            self.columns[index].meaning = meaning;
        }
    }

    /// Gives each meaning to the column with the best claim on it.
    fn interpret(&mut self) {
        let breadth = self.rows.iter().map(|row| row.breadth()).max().unwrap_or(0).max(self.columns.len());
        self.columns.resize(breadth, Column { header: String::new(), meaning: Meaning::Unused, unit: None });
        let mut claims: Vec<(usize, Match)> = self
            .columns
            .iter()
            .enumerate()
            .filter_map(|(index, column)| Some((index, recognise(&column.header)?)))
            .collect();
        claims.sort_by_key(|&(index, found)| (self.cells(index).next().is_none(), found.qualifier));
        let claimants =
            |header: Header| claims.iter().filter(move |(_, found)| found.header == header).map(|&(index, _)| index);

        for &(index, found) in &claims {
            match found.header {
                Header::Plain(Meaning::Size) => {}
                Header::Plain(meaning) if self.suits(index, meaning) => self.offer(index, &[meaning]),
                _ => {}
            }
        }
        let stands = self.column(Meaning::Length).is_none() && claimants(Header::Height).next().is_some();
        for index in claimants(Header::Height).take(1).chain(claimants(Header::Depth).take(1)) {
            self.offer(index, &[Meaning::Length, Meaning::Width, Meaning::Thickness]);
        }
        for index in claimants(Header::Plain(Meaning::Size)).take(1) {
            // Beside a length, a size is the section.
            let is_section = self.column(Meaning::Length).is_some() && self.column(Meaning::Width).is_none();
            let is_needed = self.column(Meaning::Length).is_none();
            self.offer(
                index,
                if is_section {
                    &[Meaning::Material]
                } else if is_needed {
                    &[Meaning::Size]
                } else {
                    &[]
                },
            );
        }
        for index in claimants(Header::NameOrQuantity) {
            self.offer(index, &[if self.mostly(index, is_amount) { Meaning::Quantity } else { Meaning::Name }]);
        }
        for edge in Edge::ALL {
            // The length of a part that stands is its height, so its left and right run along that.
            claimants(Header::Side(edge)).for_each(|index| self.offer(index, &[Meaning::Band(edge.turned_if(stands))]));
        }
        for index in claimants(Header::Description) {
            let is_profile =
                self.column(Meaning::Width).is_none() && self.mostly(index, |cell| is_section(&cell.to_string()));
            self.offer(index, &[if is_profile { Meaning::Material } else { Meaning::Name }]);
        }
        claimants(Header::Mark).for_each(|index| self.offer(index, &[Meaning::Name]));
        let length = self.column(Meaning::Length);
        self.is_of_stock =
            claims.iter().any(|&(index, found)| Some(index) == length && found.qualifier == Qualifier::Stock);
    }

    /// Some headers are vague, and count only above the right cells.
    fn suits(&self, column: usize, meaning: Meaning) -> bool {
        match meaning {
            Meaning::Unit => self.mostly(column, |cell| UnitName::of(&cell.to_string()).is_some()),
            Meaning::Type => {
                self.cells(column).take(JUDGED_CELLS).any(|cell| super::rows::is_known_type(&cell.to_string()))
            }
            Meaning::Price => {
                self.mostly(column, |cell| amount(cell).is_some() || cell.to_string().contains(char::is_numeric))
            }
            _ => true,
        }
    }

    /// Gives a column the first of these meanings that is still free.
    fn offer(&mut self, column: usize, meanings: &[Meaning]) {
        let is_free = |&&meaning: &&Meaning| meaning == Meaning::Material || self.column(meaning).is_none();
        if let Some(&meaning) = meanings.iter().find(is_free) {
            self.columns[column].meaning = meaning;
        }
    }
}
