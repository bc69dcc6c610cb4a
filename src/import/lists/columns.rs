//! Finds the lists of a table, and what their columns mean.

use std::collections::BTreeMap;

use super::unheaded;
use crate::import::numbers::is_amount;
use crate::import::tables::{Layout, Row, Table};
use crate::import::words::cells::{self, UnitName};
use crate::import::words::headers::{Qualifier, recognise};
use crate::import::{Choices, Meaning, Question, Role};
use crate::model::Entry;

/// A column is judged by this many of its cells.
pub const JUDGED_CELLS: usize = 500;
/// A table with more headers is no cut list. The rest are taken for rows, and reported.
const MOST_LISTS: usize = 100;
const LESSER_ROWS: usize = 30;

pub struct List<'a> {
    pub columns: Vec<Column>,
    pub rows: Vec<&'a Row>,
    pub layout: Layout,
    /// The cells of its header, if it has one.
    pub breadth: Option<usize>,
    pub is_guessed: bool,
    /// Whether its length is called the stock's.
    pub is_of_stock: bool,
    /// Whether its third size is called a height or depth, and so need not be the thickness.
    pub is_of_boxes: bool,
    /// Columns that could as well have been its length or quantity.
    pub rivals: Vec<usize>,
    /// The columns in which a blank stands for the cell above.
    pub filled_down: Vec<usize>,
    /// As the user chose.
    pub role: Option<Role>,
}

#[derive(Clone, PartialEq)]
pub struct Column {
    pub header: String,
    pub meaning: Meaning,
    pub unit: Option<UnitName>,
}

impl Column {
    pub const UNUSED: Self = Self {
        header: String::new(),
        meaning: Meaning::Unused,
        unit: None,
    };
}

/// What a row of the table belongs to.
pub enum Place {
    Title,
    Header,
    List(usize),
}

pub fn find<'a>(
    table: &'a Table,
    choices: &Choices,
    question: &mut Option<Question>,
) -> (Vec<List<'a>>, Vec<Place>) {
    let (mut lists, mut places, mut current) = (Vec::<List>::new(), Vec::new(), None);
    let mut headers: Vec<&Row> = Vec::new();
    // With no header that names a size, one that names other things is better than a guess.
    let lesser = (!table.has_header())
        .then(|| {
            table
                .rows
                .iter()
                .take(LESSER_ROWS)
                .position(Row::is_header_with_no_size)
        })
        .flatten();
    for (index, row) in table.rows.iter().enumerate() {
        let is_units = current.is_some_and(|current: usize| {
            lists[current].rows.is_empty() && lists[current].take_units(row)
        });
        let may_be_header =
            lists.len() < MOST_LISTS && (table.layout != Layout::Lines || index == 0);
        if is_units {
            places.push(Place::Header);
        } else if lesser == Some(index) || may_be_header && row.as_header().is_some() {
            // A report repeats its header on every page.
            current = headers
                .iter()
                .position(|header| header.cells == row.cells)
                .or_else(|| {
                    let above = index
                        .checked_sub(1)
                        .filter(|_| lists.is_empty())
                        .map(|above| &table.rows[above]);
                    lists.push(List::under(row, above, table.layout));
                    headers.push(row);
                    Some(lists.len() - 1)
                });
            places.push(Place::Header);
        } else if let Some(current) = current {
            lists[current].rows.push(row);
            places.push(Place::List(current));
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
        Self {
            columns,
            rows: Vec::new(),
            layout,
            breadth: None,
            is_guessed: false,
            is_of_stock: false,
            is_of_boxes: false,
            rivals: Vec::new(),
            filled_down: Vec::new(),
            role: None,
        }
    }

    /// Where a header has two rows, the cells that span both are in the upper one.
    fn under(header: &Row, above: Option<&Row>, layout: Layout) -> Self {
        let above =
            above.filter(|above| above.number + 1 == header.number && above.filled().count() > 1);
        let column = |index: usize| {
            let cell = Some(header.cell(index))
                .filter(|cell| !cell.is_blank())
                .or(above.map(|above| above.cell(index)));
            let own = cell.map(Entry::to_string).unwrap_or_default();
            // `Cut` and `Finished` may each span a length and a width.
            let span = above.and_then(|above| {
                (0..=index)
                    .rev()
                    .map(|index| above.cell(index))
                    .find(|cell| !cell.is_blank())
            });
            let spanned = span.map(|span| {
                format!(
                    "{} {own}",
                    span.to_string().split(' ').next().unwrap_or_default()
                )
            });
            let is_qualified = |text: &String| {
                recognise(text)
                    .is_some_and(|found| found.is_size() && found.qualifier != Qualifier::None)
            };
            let header = spanned.filter(is_qualified).unwrap_or(own);
            Column {
                unit: cells::split_unit(&header).1,
                header,
                meaning: Meaning::Unused,
            }
        };
        let breadth = header.cells.len().max(above.map_or(0, Row::breadth));
        Self {
            breadth: Some(header.cells.len()),
            ..Self::new((0..breadth).map(column).collect(), layout)
        }
    }

    /// Takes a row such as `mm, mm, pcs`, if it is one.
    fn take_units(&mut self, row: &Row) -> bool {
        let unit = |cell: &Entry| UnitName::of(cell.to_string().trim_matches(['(', ')', '[', ']']));
        let is_units =
            row.filled().any(|cell| unit(cell).is_some()) && !row.filled().any(is_amount);
        for (column, cell) in self.columns.iter_mut().zip(&row.cells).filter(|_| is_units) {
            column.unit = unit(cell).or(column.unit);
        }
        is_units
    }

    pub fn column(&self, meaning: Meaning) -> Option<usize> {
        self.columns
            .iter()
            .position(|column| column.meaning == meaning)
    }

    pub fn takes_material_from_headings(&self) -> bool {
        self.layout == Layout::Lines || self.column(Meaning::Material).is_none()
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a Entry> {
        self.rows
            .iter()
            .map(move |row| row.cell(column))
            .filter(|cell| !cell.is_blank())
    }

    /// Whether more than half of a column's cells are so.
    pub fn mostly(&self, column: usize, test: impl Fn(&Entry) -> bool) -> bool {
        let cells = || self.cells(column).take(JUDGED_CELLS);
        2 * cells().filter(|cell| test(cell)).count() > cells().count()
    }

    /// Takes the user's choices, and works out what follows from the final meanings.
    pub fn settle(&mut self, chosen: Option<&BTreeMap<usize, Meaning>>) {
        for (&index, &meaning) in chosen
            .into_iter()
            .flatten()
            .filter(|&(&index, _)| index < self.columns.len())
            .collect::<Vec<_>>()
        {
            if let Some(other) = self
                .column(meaning)
                .filter(|_| meaning != Meaning::Material)
            {
                self.columns[other].meaning = Meaning::Unused;
            }
            self.columns[index].meaning = meaning;
        }
        self.filled_down = (0..self.columns.len())
            .filter(|&column| self.is_filled_down(column))
            .collect();
    }

    /// Whether a material or thickness is written only where it changes, as merged cells are saved.
    fn is_filled_down(&self, column: usize) -> bool {
        let Some(length) = self.column(Meaning::Length).or(self.column(Meaning::Size)) else {
            return false;
        };
        let rows = self
            .rows
            .iter()
            .filter(|row| !row.cell(length).is_blank())
            .take(JUDGED_CELLS);
        let is_fit = matches!(
            self.columns[column].meaning,
            Meaning::Material | Meaning::Thickness
        ) && self.layout != Layout::Lines;
        let cells: Vec<&Entry> = rows
            .filter(|_| is_fit)
            .map(|row| row.cell(column))
            .collect();
        // A row with no width or thickness among boards is a bar, not a blank to be filled.
        let has_widths = self
            .column(Meaning::Width)
            .is_none_or(|width| self.cells(width).count() >= cells.len());
        has_widths
            && cells.first().is_some_and(|first| !first.is_blank())
            && 3 * cells.iter().filter(|cell| cell.is_blank()).count() >= cells.len()
            && cells
                .windows(2)
                .all(|two| two[0].is_blank() || two[0] != two[1])
    }
}
