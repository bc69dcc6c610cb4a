//! Gathers the cells of a sheet into rows.

use calamine::Dimensions;

use crate::import::tables::{Allowance, COLUMNS, MOST_CELLS, Row, Table, too_large};
use crate::messages::Message;
use crate::model::{Entry, limits};

pub struct Grid<'a> {
    table: Table,
    /// The row that is being filled.
    row: Row,
    allowance: &'a mut Allowance,
}

impl<'a> Grid<'a> {
    pub fn new(name: &str, allowance: &'a mut Allowance) -> Self {
        Self {
            table: Table {
                name: name.to_owned(),
                ..Table::default()
            },
            row: Row::default(),
            allowance,
        }
    }

    /// Takes a cell by its row and its column, both counted from 0. Cells come row by row.
    pub fn put(&mut self, (row, column): (u32, u32), cell: Entry) -> Result<(), Message> {
        let number = (row as usize).saturating_add(1);
        if number != self.row.number {
            let full = std::mem::replace(&mut self.row, Row::new(number, Vec::new()));
            self.allowance.add(&mut self.table, full)?;
        }
        set(&mut self.row, column as usize, cell);
        Ok(())
    }

    /// Adds a cell to a row that has been put already. A row with no other cell stays left out.
    pub fn amend(&mut self, (row, column): (u32, u32), cell: Entry) {
        let number = (row as usize).saturating_add(1);
        match self
            .table
            .rows
            .binary_search_by_key(&number, |row| row.number)
        {
            Ok(index) => set(&mut self.table.rows[index], column as usize, cell),
            Err(_) if number == self.row.number => set(&mut self.row, column as usize, cell),
            Err(_) => {}
        }
    }

    /// A cell that is merged over several rows holds for each of them.
    pub fn finish(mut self, merged: &[Dimensions]) -> Result<Table, Message> {
        self.allowance.add(&mut self.table, self.row)?;
        let rows = &mut self.table.rows;
        for Dimensions { start, end } in merged {
            let first = rows.partition_point(|row| row.number <= start.0 as usize);
            let Some((top, below)) = rows[first..].split_first_mut() else {
                continue;
            };
            let cell = top.cell(start.1 as usize);
            if top.number - 1 != start.0 as usize || cell.is_blank() {
                continue;
            }
            for row in below
                .iter_mut()
                .take_while(|row| row.number - 1 <= end.0 as usize)
            {
                self.allowance.cells += 1;
                self.allowance.bytes += cell.to_string().len() as u64;
                if self.allowance.cells > MOST_CELLS
                    || self.allowance.bytes > limits::UNPACKED_BYTES / 2
                {
                    return Err(too_large());
                }
                set(row, start.1 as usize, cell.clone());
            }
        }
        Ok(self.table)
    }
}

fn set(row: &mut Row, column: usize, cell: Entry) {
    if column < COLUMNS && !cell.is_blank() {
        row.cells
            .resize(row.cells.len().max(column + 1), Entry::Blank);
        row.cells[column] = cell;
    }
}
