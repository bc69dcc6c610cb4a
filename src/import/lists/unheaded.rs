//! The columns of a table with no header, guessed from their cells.

use std::collections::BTreeSet;

use super::columns::{Column, List};
use crate::import::numbers::{amount, is_amount};
use crate::import::tables::{Row, Table, pairs};
use crate::import::words::cells::{is_section, yes_or_no};
use crate::import::{Choices, Meaning, Question};
use crate::model::{Entry, Kind};

pub fn list<'a>(table: &'a Table, choices: &Choices, question: &mut Option<Question>) -> List<'a> {
    let breadth = table.rows.iter().map(Row::breadth).max().unwrap_or(0);
    let mut list = List {
        is_guessed: true,
        ..List::new(vec![Column::UNUSED; breadth], table.layout)
    };
    // Titles would only confuse the guess.
    list.rows = table
        .rows
        .iter()
        .filter(|row| row.filled().any(is_amount))
        .collect();

    let filled = (0..breadth).filter(|&column| list.cells(column).next().is_some());
    let (mut numbers, mut texts): (Vec<usize>, Vec<usize>) =
        filled.partition(|&column| list.mostly(column, is_amount));
    // Columns of 0 and 1 are switches.
    let is_switch = |column| {
        list.cells(column)
            .all(|cell| pairs::count(cell).is_some_and(|number| number <= 1.0))
    };
    numbers.retain(|&column| {
        !is_switch(column)
            || list
                .cells(column)
                .all(|cell| pairs::count(cell) == Some(1.0))
    });
    if numbers.len() > 1
        && is_numbering(&list, numbers[0])
        && (numbers.len() > 3 || list.rows.len() > 4)
    {
        numbers.remove(0);
    }
    texts.retain(|&column| {
        !list.mostly(column, |cell| {
            cell.to_string().len() > 1 && yes_or_no(&cell.to_string()).is_some()
        })
    });
    let mut meanings = Vec::new();
    let is_size = |&column: &usize| list.mostly(column, |cell| is_section(&cell.to_string()));
    match (texts.iter().position(is_size), &numbers[..]) {
        (Some(at), &[count]) => meanings.extend([
            (texts.remove(at), Meaning::Size),
            (count, Meaning::Quantity),
        ]),
        (section, _) => {
            meanings.extend(section.map(|at| (texts.remove(at), Meaning::Material)));
            meanings.extend(number_meanings(&list, numbers, choices, question));
        }
    }
    // Names differ more often than materials do.
    let variety = |&column: &usize| {
        list.cells(column)
            .map(Entry::to_string)
            .collect::<BTreeSet<_>>()
            .len()
    };
    texts.truncate(2);
    texts.sort_by_key(|column| std::cmp::Reverse(variety(column)));
    meanings.extend(texts.into_iter().zip([Meaning::Name, Meaning::Material]));

    meanings
        .into_iter()
        .for_each(|(column, meaning)| list.columns[column].meaning = meaning);
    list.rows = table.rows.iter().collect();
    list
}

/// 1, 2, 3 and so on.
fn is_numbering(list: &List, column: usize) -> bool {
    list.rows.len() > 2
        && list
            .rows
            .iter()
            .zip(1_u32..)
            .all(|(row, number)| pairs::count(row.cell(column)) == Some(number.into()))
}

/// The smallest whole numbers are the quantities, and the next smallest the thickness. The length comes first.
fn number_meanings(
    list: &List,
    mut columns: Vec<usize>,
    choices: &Choices,
    question: &mut Option<Question>,
) -> Vec<(usize, Meaning)> {
    let median = |column: usize| {
        let mut numbers: Vec<f64> = list
            .cells(column)
            .filter_map(amount)
            .map(|amount| amount.number)
            .collect();
        numbers.sort_by(f64::total_cmp);
        numbers.get(numbers.len() / 2).copied().unwrap_or(0.0)
    };
    let smallest = |columns: &mut dyn Iterator<Item = usize>| {
        columns
            .map(|column| (median(column), column))
            .min_by(|one, other| one.0.total_cmp(&other.0))
            .map(|(_, column)| column)
    };
    let is_whole = |&column: &usize| {
        list.cells(column)
            .all(|cell| !is_amount(cell) || pairs::count(cell).is_some())
    };
    let quantity =
        smallest(&mut columns.iter().copied().filter(is_whole)).filter(
            |&small| match columns[..] {
                [_] => false,
                [first, second] => {
                    pair_kind(list, small, first + second - small, choices, question)
                        == Kind::Linear
                }
                [_, _, _] => median(small) < 100.0 && !pairs::are_thicknesses(list.cells(small)),
                _ => true,
            },
        );
    columns.retain(|&column| Some(column) != quantity);
    columns.truncate(3);
    let thickness = smallest(&mut columns.iter().copied()).filter(|_| columns.len() > 2);
    columns.retain(|&column| Some(column) != thickness);
    let others = [
        quantity.zip(Some(Meaning::Quantity)),
        thickness.zip(Some(Meaning::Thickness)),
    ];
    columns
        .into_iter()
        .zip([Meaning::Length, Meaning::Width])
        .chain(others.into_iter().flatten())
        .collect()
}

fn pair_kind(
    list: &List,
    small: usize,
    large: usize,
    choices: &Choices,
    question: &mut Option<Question>,
) -> Kind {
    let rows = || {
        list.rows
            .iter()
            .filter(|row| is_amount(row.cell(small)) && is_amount(row.cell(large)))
    };
    let kind = choices.kind.or(choices.pairs).or_else(|| {
        pairs::consensus(rows().map(|row| pairs::kind(row.cell(small), row.cell(large))))
    });
    if kind.is_none() && question.is_none() {
        *question = rows().next().map(|row| Question::Pair {
            row: row.number,
            text: row.excerpt(),
        });
    }
    kind.unwrap_or(Kind::Linear)
}
