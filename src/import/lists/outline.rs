//! Finds the lists of a table, and what each row belongs to.

use super::list::{Column, List};
use crate::import::Meaning;
use crate::import::numbers::is_amount;
use crate::import::tables::{HeaderSign, Layout, Row, RowKind, Table};
use crate::import::words::headers::{Header, Qualifier, recognise};
use crate::import::words::units::UnitName;
use crate::model::Entry;

/// A table with more headers is no cut list. The rest are taken for rows, and reported.
const MOST_LISTS: usize = 100;

/// For each row of a table, what it belongs to.
pub struct Outline {
    pub places: Vec<Place>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Right above a header.
    Title,
    /// Before the first list, or between two.
    Outside,
    Header,
    /// In the list of this index.
    List(usize),
}

/// Adds the table's lists to those of the file.
pub fn find<'a>(table: &'a Table, lists: &mut Vec<List<'a>>) -> Outline {
    let signs = header_signs(table);
    let first_list = lists.len();
    let first_header = signs.iter().position(Option::is_some);
    let mut places: Vec<Place> = Vec::new();
    let mut current: Option<usize> = None;
    let mut title = String::new();
    for (index, row) in table.rows.iter().enumerate() {
        let has_room = lists.len() - first_list < MOST_LISTS;
        let is_below_header = places.last() == Some(&Place::Header);
        let is_above_header = signs.get(index + 1).is_some_and(Option::is_some);
        let place = if is_below_header
            && current.is_some_and(|list| take_units(&mut lists[list], row))
        {
            Place::Header
        } else if signs[index].is_some() && has_room {
            let above = index.checked_sub(1).map(|above| &table.rows[above]);
            let above = above
                .filter(|above| above.number + 1 == row.number && !above.filled().any(is_amount));
            // The lower row of a header in two rows takes the place of the upper.
            if is_below_header
                && above.is_some()
                && lists.last().is_some_and(|list| list.rows.is_empty())
            {
                lists.pop();
            }
            // A report repeats its header on every page.
            let is_same = |list: &List| {
                list.header
                    .is_some_and(|header| has_same_cells(header, row))
            };
            let same = lists[first_list..].iter().position(is_same);
            current = Some(same.map_or(lists.len(), |same| first_list + same));
            if same.is_none() {
                let mut list = List::new(lists.len(), table, title.clone());
                list.header = Some(row);
                list.columns = columns(row, above);
                lists.push(list);
            }
            Place::Header
        } else if is_above_header && is_like_title(row) {
            if row.kind != RowKind::Text || title.is_empty() {
                title = row.excerpt();
            }
            Place::Title
        } else if row.is_outside() && table.layout != Layout::Lines
            || matches!(row.kind, RowKind::Heading(_))
        {
            if row.kind != RowKind::Text {
                title = row.excerpt();
            }
            Place::Outside
        } else if first_header.is_some_and(|first| index < first) && !table.rows[0].is_outside() {
            Place::Outside
        } else {
            // After a break, rows of another breadth are a table of their own.
            let is_after_break =
                index > 0 && table.rows[index - 1].is_outside() && table.layout != Layout::Lines;
            let fits = |&list: &usize| {
                let model = lists[list].header.or(lists[list].rows.first().copied());
                !is_after_break
                    || !has_room
                    || model.is_some_and(|model| {
                        model.number == 0 || model.cells.len() == row.cells.len()
                    })
            };
            let list = current.filter(fits).unwrap_or_else(|| {
                lists.push(List::new(lists.len(), table, title.clone()));
                lists.len() - 1
            });
            current = Some(list);
            lists[list].rows.push(row);
            Place::List(list)
        };
        places.push(place);
    }
    for list in &mut lists[first_list..] {
        let breadth = list.rows.iter().map(|row| row.breadth()).max().unwrap_or(0);
        list.columns
            .resize(breadth.max(list.columns.len()), Column::new(String::new()));
    }
    Outline { places }
}

/// Which rows are headers. The less sure its sign, the more a header must stand where one would.
fn header_signs(table: &Table) -> Vec<Option<HeaderSign>> {
    let mut signs = vec![None; table.rows.len()];
    if table.layout == Layout::Lines {
        signs[0] = Some(HeaderSign::Sure);
        return signs;
    }
    for (index, sign) in signs.iter_mut().enumerate() {
        *sign = table.header_sign(index);
    }
    // The rows above the surest header are a preamble, however they look.
    let surest = signs.iter().max().copied().flatten();
    let first = signs.iter().position(|&sign| sign == surest).unwrap_or(0);
    let first_numbers = table
        .rows
        .iter()
        .position(|row| row.filled().filter(|cell| is_amount(cell)).count() > 1);
    for index in 0..signs.len() {
        let is_after_break = index.checked_sub(1).is_none_or(|above| {
            let above = &table.rows[above];
            above.number + 1 != table.rows[index].number || is_like_title(above)
        });
        let is_credible = match signs[index] {
            Some(HeaderSign::Sure) => true,
            Some(_) if index > first && has_same_cells(&table.rows[first], &table.rows[index]) => {
                signs[first].is_some()
            }
            // In a list with no header, a row of words further down is no header of the rows above.
            _ if index == first => first_numbers.is_none_or(|numbers| index < numbers),
            _ if index < first => false,
            Some(HeaderSign::Words) => is_after_break,
            _ => is_after_break && table.rows[index].filled().count() > 2 && signs[first].is_some(),
        };
        if !is_credible {
            signs[index] = None;
        }
    }
    signs
}

fn has_same_cells(one: &Row, other: &Row) -> bool {
    one.cells[..one.breadth()] == other.cells[..other.breadth()]
}

fn is_like_title(row: &Row) -> bool {
    row.kind != RowKind::Header && row.filled().count() == 1 && !row.filled().any(is_amount)
}

/// Where a header has two rows, the cells that span both are in the upper one.
fn columns(header: &Row, above: Option<&Row>) -> Vec<Column> {
    let Some(above) = above.filter(|above| above.filled().count() > 1) else {
        return header
            .cells
            .iter()
            .map(|cell| Column::new(cell.to_string()))
            .collect();
    };
    let column = |index: usize| {
        let own = header.cell(index).to_string();
        if own.is_empty() {
            return Column::new(above.cell(index).to_string());
        }
        // `Cut`, `Finished` and `Edges` may each span a length and a width.
        let spanning = (0..=index)
            .rev()
            .map(|index| above.cell(index))
            .find(|cell| !cell.is_blank());
        let spanning = Column::new(spanning.map(Entry::to_string).unwrap_or_default());
        let joined = format!("{} {own}", spanning.header);
        let is_side = recognise(&own).is_none_or(|claim| {
            claim.is_size()
                || matches!(
                    claim.header,
                    Header::Side(_) | Header::Plain(Meaning::Thickness)
                )
        });
        let changes_it = spanning.is_named(Meaning::Banding) && own.chars().count() < 12 && is_side
            || spanning
                .claim
                .is_some_and(|claim| claim.is_size() && claim.qualifier != Qualifier::None)
                && is_side
                && recognise(&own).is_some();
        let mut column = Column::new(if changes_it && spanning.header != own {
            joined
        } else {
            own
        });
        if spanning.is_named(Meaning::Size) && is_side {
            column.unit = column.unit.or(spanning.unit);
        }
        column
    };
    (0..header.cells.len().max(above.breadth()))
        .map(column)
        .collect()
}

/// Takes a row such as `mm, mm, pcs`, if it is one.
fn take_units(list: &mut List, row: &Row) -> bool {
    let unit = |cell: &Entry| UnitName::of(cell.to_string().trim_matches(['(', ')', '[', ']']));
    let is_units = row.filled().any(|cell| unit(cell).is_some())
        && !row
            .filled()
            .any(|cell| cell.to_string().starts_with(char::is_numeric));
    if is_units {
        for (column, cell) in list.columns.iter_mut().zip(&row.cells) {
            column.unit = unit(cell).or(column.unit);
        }
    }
    is_units
}
