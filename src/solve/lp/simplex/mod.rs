//! A small revised simplex method for: least `cost · x` with `A x ≥ target` and `x ≥ 0`, where no cost is negative.
//!
//! It gives duals, and starts warm after targets change or columns come and go. No crate that builds for wasm does
//! both. Nothing is proven from its floats, so where they go wrong it only has to end.

mod inverse;
mod pivoting;
#[cfg(test)]
mod tests;

use crate::ordering::Ordered;
use std::rc::Rc;

use inverse::{Inverse, dot};

/// A reduced cost above minus this is no gain. Costs should be scaled to about 1.
pub const COST_TOLERANCE: f64 = 1e-9;
/// Duals that miss a basic column's cost by this much show that the inverse has decayed.
const DECAY: f64 = 1e-5;

pub struct Column<T> {
    pub cost: f64,
    /// Each row with its coefficient.
    pub entries: Vec<(u32, f32)>,
    /// What the column stands for. `None` for a surplus or a penalty.
    pub meaning: Option<T>,
}

impl<T> Column<T> {
    fn times(&self, by_row: &[f64]) -> f64 {
        self.entries
            .iter()
            .map(|&(row, factor)| by_row[row as usize] * f64::from(factor))
            .sum()
    }

    fn surplus(row: usize) -> Rc<Self> {
        Rc::new(Self {
            cost: 0.0,
            entries: vec![(row as u32, -1.0)],
            meaning: None,
        })
    }

    fn is_surplus_of(&self, row: usize) -> bool {
        self.meaning.is_none() && self.entries == [(row as u32, -1.0)]
    }
}

#[derive(Clone)]
struct Basic<T> {
    column: Rc<Column<T>>,
    value: f64,
    /// It must fall to 0 and stay there.
    banned: bool,
}

#[derive(Clone)]
pub struct Simplex<T> {
    /// The rows in force. A column's entries in other rows are passed over.
    rows: Vec<usize>,
    /// For each row, where it stands in `rows`.
    places: Vec<Option<usize>>,
    /// For each row.
    pub targets: Vec<f64>,
    duals: Vec<f64>,
    /// All that are not banned, the basic ones too.
    columns: Vec<Rc<Column<T>>>,
    basis: Vec<Basic<T>>,
    inverse: Inverse,
    /// A value above minus this counts as not negative.
    value_tolerance: f64,
    work: u64,
}

impl<T: Clone> Simplex<T> {
    /// Of `row_count` rows, only `rows` are in force.
    pub fn new(row_count: usize, rows: Vec<usize>) -> Self {
        let mut simplex = Self {
            places: vec![None; row_count],
            targets: vec![0.0; row_count],
            duals: vec![0.0; row_count],
            columns: rows.iter().copied().map(Column::surplus).collect(),
            basis: Vec::new(),
            inverse: Inverse::of_surpluses(0),
            value_tolerance: 0.0,
            work: 0,
            rows,
        };
        simplex.start_cold();
        simplex
    }

    fn start_cold(&mut self) {
        self.place_rows();
        self.basis = self
            .rows
            .iter()
            .map(|&row| Basic {
                column: Column::surplus(row),
                value: 0.0,
                banned: false,
            })
            .collect();
        self.inverse = Inverse::of_surpluses(self.rows.len());
    }

    fn place_rows(&mut self) {
        self.places.fill(None);
        self.rows
            .iter()
            .enumerate()
            .for_each(|(place, &row)| self.places[row] = Some(place));
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    pub fn add(&mut self, column: Column<T>) {
        self.columns.push(Rc::new(column));
    }

    pub fn ban(&mut self, is_banned: impl Fn(&Column<T>) -> bool) {
        self.work += 15 * self.columns.len() as u64;
        self.columns.retain(|column| !is_banned(column));
        self.basis
            .iter_mut()
            .for_each(|basic| basic.banned |= is_banned(&basic.column));
    }

    /// Once there are twice `most` columns, forgets the dearest of those with a meaning.
    pub fn thin_out(&mut self, most: usize) {
        if self.columns.len() > 2 * most {
            let mut costs: Vec<f64> = self
                .columns
                .iter()
                .map(|column| self.reduced_cost(column))
                .collect();
            costs.order_by(f64::total_cmp);
            let limit = costs[most].max(DECAY);
            let duals = &self.duals;
            self.columns.retain(|column| {
                column.meaning.is_none() || column.cost - column.times(duals) <= limit
            });
        }
    }

    /// Works out values and duals afresh. Call it after changing targets, and now and then against rounding error.
    pub fn refresh(&mut self) {
        let targets: Vec<f64> = self.rows.iter().map(|&row| self.targets[row]).collect();
        self.value_tolerance = 1e-9
            + 1e-13
                * targets
                    .iter()
                    .fold(0.0, |most, target| target.abs().max(most));
        let mut duals = vec![0.0; self.size()];
        for (position, basic) in self.basis.iter_mut().enumerate() {
            let line = self.inverse.line(position);
            basic.value = dot(line, &targets);
            duals
                .iter_mut()
                .zip(line)
                .for_each(|(dual, entry)| *dual += basic.column.cost * entry);
        }
        self.duals.fill(0.0);
        self.rows
            .iter()
            .zip(duals)
            .for_each(|(&row, dual)| self.duals[row] = dual);
        self.work += (self.size() * self.size()) as u64 / 2;
        if !self
            .basis
            .iter()
            .all(|basic| self.reduced_cost(&basic.column).abs() < DECAY)
        {
            self.start_cold();
            self.refresh();
        }
    }

    /// Takes rows out of force. No column but banned ones may have an entry there, and those must have fallen to 0.
    pub fn retire(&mut self, is_retired: impl Fn(usize) -> bool) {
        let mut dropped = vec![false; self.size()];
        let mut kept_rows = Vec::new();
        for place in 0..self.size() {
            match is_retired(self.rows[place])
                .then(|| self.make_surplus_basic(place, &dropped))
                .flatten()
            {
                Some(position) => dropped[position] = true,
                None => kept_rows.push(place),
            }
        }
        if kept_rows.len() < self.size() {
            let positions: Vec<usize> = (0..self.size())
                .filter(|&position| !dropped[position])
                .collect();
            self.inverse.shrink(&positions, &kept_rows);
            self.basis = positions
                .iter()
                .map(|&position| self.basis[position].clone())
                .collect();
            self.rows = kept_rows.iter().map(|&place| self.rows[place]).collect();
            self.place_rows();
            let places = &self.places;
            self.columns.retain(|column| {
                column
                    .entries
                    .iter()
                    .any(|&(row, _)| places[row as usize].is_some())
            });
            self.work += (self.size() * self.size()) as u64;
            self.refresh();
        }
    }

    /// Returns its position.
    fn make_surplus_basic(&mut self, place: usize, dropped: &[bool]) -> Option<usize> {
        let row = self.rows[place];
        self.basis
            .iter()
            .position(|basic| basic.column.is_surplus_of(row))
            .or_else(|| {
                let surplus = Column::surplus(row);
                let direction = self.direction(&surplus);
                let banned = (0..self.size())
                    .filter(|&position| self.basis[position].banned && !dropped[position]);
                let position =
                    banned.max_by_key(|&position| direction[position].abs().to_bits())?;
                (direction[position].abs() > pivoting::LEAST_PIVOT)
                    .then(|| self.exchange(position, surplus, &direction))?;
                Some(position)
            })
    }

    pub fn dual(&self, row: usize) -> f64 {
        self.duals[row]
    }

    pub fn reduced_cost(&self, column: &Column<T>) -> f64 {
        column.cost - column.times(&self.duals)
    }

    pub fn objective(&self) -> f64 {
        self.basis
            .iter()
            .map(|basic| basic.column.cost * basic.value)
            .sum()
    }

    /// The basic columns that have a meaning, each with its value.
    pub fn solution(&self) -> impl Iterator<Item = (&T, f64)> {
        self.basis
            .iter()
            .filter(|basic| !basic.banned)
            .filter_map(|basic| Some((basic.column.meaning.as_ref()?, basic.value)))
    }

    /// The work done since this was last asked.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }
}
