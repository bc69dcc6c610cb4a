//! The LP with its present basis, and the exchange of one basic column for another.
//!
//! Three kinds of index occur. A *row* is the caller's number for a constraint. A *place* is where
//! an active row stands among the active rows. A *position* is where a column stands in the basis.

use std::rc::Rc;

use super::column::Column;
use super::inverse::{Inverse, dot};
use crate::solve::lp::tuning::simplex::{LEVEL_TOLERANCE, MAX_DRIFT, RELATIVE_LEVEL_TOLERANCE};

/// A variable that is in the basis.
#[derive(Clone)]
pub(super) struct Basic<T> {
    pub column: Rc<Column<T>>,
    pub level: f64,
    /// A banned variable must fall to 0 and stay there.
    pub is_banned: bool,
}

#[derive(Clone)]
pub struct Simplex<T> {
    /// The rows that are in force. A column's coefficients in other rows are ignored.
    pub(super) active_rows: Vec<usize>,
    /// For each row, its place in `active_rows`.
    pub(super) places: Vec<Option<usize>>,
    /// The right-hand side of each row.
    pub(super) rhs: Vec<f64>,
    /// The dual price of each row.
    dual_prices: Vec<f64>,
    /// All the columns that are not banned, the basic ones too.
    pub(super) columns: Vec<Rc<Column<T>>>,
    pub(super) basis: Vec<Basic<T>>,
    pub(super) inverse: Inverse,
    /// A level above minus this counts as not negative.
    pub(super) level_tolerance: f64,
    pub(super) work: u64,
}

impl<T: Clone> Simplex<T> {
    /// Makes an LP with `row_count` rows, of which only `active_rows` are in force.
    pub fn new(row_count: usize, active_rows: Vec<usize>) -> Self {
        let mut simplex = Self {
            places: vec![None; row_count],
            rhs: vec![0.0; row_count],
            dual_prices: vec![0.0; row_count],
            columns: active_rows
                .iter()
                .map(|&row| Rc::new(Column::surplus(row)))
                .collect(),
            basis: Vec::new(),
            inverse: Inverse::of_surplus_basis(0),
            level_tolerance: 0.0,
            work: 0,
            active_rows,
        };
        simplex.reset_basis();
        simplex
    }

    /// Goes back to the basis of all surplus columns. As no cost is negative, that basis is dual
    /// feasible, so the dual simplex can start from it.
    fn reset_basis(&mut self) {
        self.find_places();
        let surplus = |&row: &usize| Basic {
            column: Rc::new(Column::surplus(row)),
            level: 0.0,
            is_banned: false,
        };
        self.basis = self.active_rows.iter().map(surplus).collect();
        self.inverse = Inverse::of_surplus_basis(self.size());
    }

    pub(super) fn find_places(&mut self) {
        self.places.fill(None);
        for (place, &row) in self.active_rows.iter().enumerate() {
            self.places[row] = Some(place);
        }
    }

    /// The number of active rows, which is also the size of the basis.
    pub fn size(&self) -> usize {
        self.active_rows.len()
    }

    /// Changes a right-hand side. [`Self::refresh`] must be called before the next step.
    pub fn set_rhs(&mut self, row: usize, rhs: f64) {
        self.rhs[row] = rhs;
    }

    pub fn add(&mut self, column: Column<T>) {
        self.columns.push(Rc::new(column));
    }

    /// Removes columns for good. Those that are basic stay until dual steps have driven them to 0.
    pub fn ban(&mut self, is_banned: impl Fn(&Column<T>) -> bool) {
        self.work += 15 * self.columns.len() as u64;
        self.columns.retain(|column| !is_banned(column));
        for basic in &mut self.basis {
            basic.is_banned |= is_banned(&basic.column);
        }
    }

    /// Once there are twice `kept` columns, drops all but about `kept` with the least reduced
    /// costs. Basic, surplus and artificial columns always stay.
    pub fn drop_dear_columns(&mut self, kept: usize) {
        if self.columns.len() <= 2 * kept {
            return;
        }
        let mut reduced_costs: Vec<f64> = self
            .columns
            .iter()
            .map(|column| self.reduced_cost(column))
            .collect();
        reduced_costs.sort_by(f64::total_cmp);
        let limit = reduced_costs[kept].max(MAX_DRIFT);
        self.columns.retain(|column| {
            column.payload.is_none() || column.cost - column.dot(&self.dual_prices) <= limit
        });
    }

    /// Computes the levels, B⁻¹ · rhs, and the dual prices, cost_B · B⁻¹, afresh. If rounding error
    /// has spoilt the inverse, it starts again from the surplus basis.
    pub fn refresh(&mut self) {
        let rhs: Vec<f64> = self.active_rows.iter().map(|&row| self.rhs[row]).collect();
        let largest_rhs = rhs.iter().map(|rhs| rhs.abs()).fold(0.0, f64::max);
        self.level_tolerance = LEVEL_TOLERANCE + RELATIVE_LEVEL_TOLERANCE * largest_rhs;

        let mut prices_by_place = vec![0.0; self.size()];
        for (position, basic) in self.basis.iter_mut().enumerate() {
            let line = self.inverse.line(position);
            basic.level = dot(line, &rhs);
            let cost = basic.column.cost;
            for (price, entry) in prices_by_place.iter_mut().zip(line) {
                *price += cost * entry;
            }
        }
        self.dual_prices.fill(0.0);
        for (&row, price) in self.active_rows.iter().zip(prices_by_place) {
            self.dual_prices[row] = price;
        }
        self.work += self.size().pow(2) as u64 / 2;

        let is_accurate = |basic: &Basic<T>| self.reduced_cost(&basic.column).abs() < MAX_DRIFT;
        if !self.basis.iter().all(is_accurate) {
            self.reset_basis();
            self.refresh();
        }
    }

    /// Computes B⁻¹ · column, which is how fast each basic level falls as the column's level rises.
    pub(super) fn direction(&self, column: &Column<T>) -> Vec<f64> {
        let mut direction = vec![0.0; self.size()];
        for coefficient in &column.coefficients {
            if let Some(place) = self.places[coefficient.row()] {
                self.inverse
                    .add_column_to(&mut direction, place, coefficient.factor());
            }
        }
        direction
    }

    /// Puts `column` into the basis at `position`, and updates the levels and the dual prices.
    pub(super) fn pivot(&mut self, position: usize, column: Rc<Column<T>>, direction: &[f64]) {
        let level = self.basis[position].level / direction[position];
        for (basic, rate) in self.basis.iter_mut().zip(direction) {
            basic.level -= level * rate;
        }
        let reduced_cost = self.reduced_cost(&column);
        self.basis[position] = Basic {
            column,
            level,
            is_banned: false,
        };
        let entries_changed = self.inverse.pivot(position, direction);
        self.work += (entries_changed / 4 + 15 * self.size() + 200) as u64;
        for (&row, entry) in self.active_rows.iter().zip(self.inverse.line(position)) {
            self.dual_prices[row] += reduced_cost * entry;
        }
    }

    pub fn dual_price(&self, row: usize) -> f64 {
        self.dual_prices[row]
    }

    pub fn reduced_cost(&self, column: &Column<T>) -> f64 {
        column.cost - column.dot(&self.dual_prices)
    }

    pub fn objective(&self) -> f64 {
        self.basis
            .iter()
            .map(|basic| basic.column.cost * basic.level)
            .sum()
    }

    /// The payloads of the basic columns, each with its level.
    pub fn solution(&self) -> impl Iterator<Item = (&T, f64)> {
        self.basis
            .iter()
            .filter(|basic| !basic.is_banned)
            .filter_map(|basic| Some((basic.column.payload.as_ref()?, basic.level)))
    }

    /// Returns the work done since this was last called.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }
}
