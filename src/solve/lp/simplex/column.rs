//! A sparse column of the constraint matrix.

/// An entry of the matrix that is not 0. It is kept small, since pricing reads all of them.
#[derive(Clone, Copy, PartialEq)]
pub struct Coefficient {
    row: u32,
    factor: f32,
}

impl Coefficient {
    pub fn new(row: usize, factor: f32) -> Self {
        Self {
            row: row as u32,
            factor,
        }
    }

    pub fn row(self) -> usize {
        self.row as usize
    }

    pub fn factor(self) -> f64 {
        f64::from(self.factor)
    }
}

pub struct Column<T> {
    pub cost: f64,
    pub coefficients: Vec<Coefficient>,
    /// What the column stands for to the caller. Surplus and artificial columns have nothing.
    pub payload: Option<T>,
}

impl<T> Column<T> {
    /// Makes a column that satisfies one row at a cost, which keeps the LP feasible.
    pub fn artificial(row: usize, cost: f64) -> Self {
        Self {
            cost,
            coefficients: vec![Coefficient::new(row, 1.0)],
            payload: None,
        }
    }

    /// Makes the column that takes up whatever a row has over its right-hand side.
    pub(super) fn surplus(row: usize) -> Self {
        Self {
            cost: 0.0,
            coefficients: vec![Coefficient::new(row, -1.0)],
            payload: None,
        }
    }

    /// The row that it satisfies, if it is an artificial column.
    pub fn artificial_row(&self) -> Option<usize> {
        match self.coefficients[..] {
            [only] if self.payload.is_none() && only.factor > 0.0 => Some(only.row()),
            _ => None,
        }
    }

    pub(super) fn is_surplus_of(&self, row: usize) -> bool {
        self.payload.is_none() && self.coefficients == [Coefficient::new(row, -1.0)]
    }

    /// Its product with a vector that has an entry for each row.
    pub(super) fn dot(&self, by_row: &[f64]) -> f64 {
        self.coefficients
            .iter()
            .map(|entry| by_row[entry.row()] * entry.factor())
            .sum()
    }
}
