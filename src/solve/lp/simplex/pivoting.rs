//! The two kinds of step. Dual steps lead to a feasible basis, and primal steps from there to an optimal one.
//! Both use Harris's ratio test: of the steps that are nearly shortest, take the one with the largest pivot.

use std::rc::Rc;

use super::inverse::dot;
use super::{Basic, COST_TOLERANCE, Column, Simplex};

/// Dividing by less would spoil the inverse.
pub const LEAST_PIVOT: f64 = 1e-7;
const WORK_PER_COLUMN: u64 = 7;

impl<T: Clone> Simplex<T> {
    /// Moves a negative or banned value out of the basis. Returns whether it made a step.
    pub fn dual_step(&mut self) -> bool {
        let is_wrong = |basic: &Basic<T>| {
            basic.value < -self.value_tolerance
                || basic.banned && basic.value > self.value_tolerance
        };
        // The steepest edge: with the whole inverse at hand, its exact length is cheap.
        let steepness = |&position: &usize| {
            let (value, line) = (self.basis[position].value, self.inverse.line(position));
            (value * value / dot(line, line)).to_bits()
        };
        let wrong: Vec<usize> = (0..self.size())
            .filter(|&position| is_wrong(&self.basis[position]))
            .collect();
        let Some(leaving) = wrong.iter().copied().max_by_key(steepness) else {
            return false;
        };
        self.work += (wrong.len() * self.size()) as u64 / 4
            + 2 * WORK_PER_COLUMN * self.columns.len() as u64;

        let sign = self.basis[leaving].value.signum();
        let mut line = vec![0.0; self.places.len()];
        self.rows
            .iter()
            .zip(self.inverse.line(leaving))
            .for_each(|(&row, entry)| line[row] = sign * entry);
        let mut steps = Vec::with_capacity(self.columns.len());
        for (index, column) in self.columns.iter().enumerate() {
            let pivot = column.times(&line);
            if pivot > LEAST_PIVOT {
                steps.push((index, self.reduced_cost(column), pivot));
            }
        }
        let Some(entering) = harris(&steps, COST_TOLERANCE) else {
            return false;
        };
        let column = Rc::clone(&self.columns[entering]);
        let direction = self.direction(&column);
        self.exchange(leaving, column, &direction);
        true
    }

    /// Brings in the column that gains most. Returns whether it made a step.
    pub fn primal_step(&mut self) -> bool {
        self.work += WORK_PER_COLUMN * self.columns.len() as u64;
        let (mut entering, mut least) = (None, -COST_TOLERANCE);
        for column in &self.columns {
            let reduced_cost = self.reduced_cost(column);
            if reduced_cost < least {
                (entering, least) = (Some(column), reduced_cost);
            }
        }
        let Some(column) = entering.cloned() else {
            return false;
        };
        let direction = self.direction(&column);
        let step = |(position, (basic, &rate)): (usize, (&Basic<T>, &f64))| {
            let (room, pivot) = if basic.banned {
                (0.0, rate.abs())
            } else {
                (basic.value, rate)
            };
            (pivot > LEAST_PIVOT).then_some((position, room, pivot))
        };
        let steps: Vec<_> = self
            .basis
            .iter()
            .zip(&direction)
            .enumerate()
            .filter_map(step)
            .collect();
        let Some(leaving) = harris(&steps, self.value_tolerance) else {
            return false;
        };
        self.exchange(leaving, column, &direction);
        true
    }

    /// How fast each basic value falls as `column` rises.
    pub(super) fn direction(&self, column: &Column<T>) -> Vec<f64> {
        self.inverse.times(
            column
                .entries
                .iter()
                .filter_map(|&(row, factor)| Some((self.places[row as usize]?, factor.into()))),
        )
    }

    pub(super) fn exchange(&mut self, position: usize, column: Rc<Column<T>>, direction: &[f64]) {
        let value = self.basis[position].value / direction[position];
        self.basis
            .iter_mut()
            .zip(direction)
            .for_each(|(basic, rate)| basic.value -= value * rate);
        let reduced_cost = self.reduced_cost(&column);
        self.basis[position] = Basic {
            column,
            value,
            banned: false,
        };
        self.work +=
            (self.inverse.exchange(position, direction) / 4 + 15 * self.size() + 200) as u64;
        for (&row, entry) in self.rows.iter().zip(self.inverse.line(position)) {
            self.duals[row] += reduced_cost * entry;
        }
    }
}

/// Each step has its index, the room that it has, and its pivot.
fn harris(steps: &[(usize, f64, f64)], tolerance: f64) -> Option<usize> {
    let limit = steps
        .iter()
        .map(|&(_, room, pivot)| (room.max(0.0) + tolerance) / pivot)
        .fold(f64::INFINITY, f64::min);
    let short = steps
        .iter()
        .filter(|&&(_, room, pivot)| room <= limit * pivot);
    short
        .max_by_key(|&&(_, _, pivot)| pivot.to_bits())
        .map(|&(index, ..)| index)
}
