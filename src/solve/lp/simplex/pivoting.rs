//! The two kinds of step. Dual steps lead to a feasible basis, and primal steps lead from there to
//! an optimal one.

use std::rc::Rc;

use super::inverse::dot;
use super::state::{Basic, Simplex};
use crate::solve::base::OrderedFloat;
use crate::solve::lp::tuning::simplex::{COST_TOLERANCE, MIN_PIVOT};

const WORK_PER_COLUMN: u64 = 7;

/// A variable in a ratio test. It allows a step of at most `slack / pivot`.
struct Candidate {
    index: usize,
    slack: f64,
    pivot: f64,
}

impl<T: Clone> Simplex<T> {
    /// Moves a variable that is negative or banned out of the basis. Returns whether it did.
    pub fn dual_step(&mut self) -> bool {
        let infeasible: Vec<usize> = (0..self.size())
            .filter(|&position| self.is_infeasible(&self.basis[position]))
            .collect();
        // This is the steepest-edge rule. With the whole inverse at hand, exact norms are cheap.
        let steepness = |&position: &usize| {
            let level = self.basis[position].level;
            let line = self.inverse.line(position);
            OrderedFloat(level * level / dot(line, line))
        };
        let Some(leaving) = infeasible.iter().copied().max_by_key(steepness) else {
            return false;
        };
        self.work += (infeasible.len() * self.size()) as u64 / 4;
        self.work += 2 * WORK_PER_COLUMN * self.columns.len() as u64;

        // The sign makes a positive pivot mean that a column moves the leaving level towards 0.
        let sign = self.basis[leaving].level.signum();
        let mut line_by_row = vec![0.0; self.places.len()];
        for (&row, entry) in self.active_rows.iter().zip(self.inverse.line(leaving)) {
            line_by_row[row] = sign * entry;
        }
        let mut candidates = Vec::with_capacity(self.columns.len());
        for (index, column) in self.columns.iter().enumerate() {
            let pivot = column.dot(&line_by_row);
            if pivot > MIN_PIVOT {
                candidates.push(Candidate {
                    index,
                    slack: self.reduced_cost(column),
                    pivot,
                });
            }
        }
        let Some(entering) = harris_ratio_test(&candidates, COST_TOLERANCE) else {
            return false;
        };
        let column = Rc::clone(&self.columns[entering]);
        let direction = self.direction(&column);
        self.pivot(leaving, column, &direction);
        true
    }

    fn is_infeasible(&self, basic: &Basic<T>) -> bool {
        basic.level < -self.level_tolerance
            || (basic.is_banned && basic.level > self.level_tolerance)
    }

    /// Brings the column with the most negative reduced cost into the basis. Returns whether it
    /// did.
    pub fn primal_step(&mut self) -> bool {
        self.work += WORK_PER_COLUMN * self.columns.len() as u64;
        let mut entering = None;
        let mut least_reduced_cost = -COST_TOLERANCE;
        for column in &self.columns {
            let reduced_cost = self.reduced_cost(column);
            if reduced_cost < least_reduced_cost {
                entering = Some(column);
                least_reduced_cost = reduced_cost;
            }
        }
        let Some(column) = entering.cloned() else {
            return false;
        };

        let direction = self.direction(&column);
        let mut candidates = Vec::new();
        for (index, (basic, &rate)) in self.basis.iter().zip(&direction).enumerate() {
            // A banned variable may move neither up nor down.
            let candidate = if basic.is_banned {
                Candidate {
                    index,
                    slack: 0.0,
                    pivot: rate.abs(),
                }
            } else {
                Candidate {
                    index,
                    slack: basic.level,
                    pivot: rate,
                }
            };
            if candidate.pivot > MIN_PIVOT {
                candidates.push(candidate);
            }
        }
        let Some(leaving) = harris_ratio_test(&candidates, self.level_tolerance) else {
            return false;
        };
        self.pivot(leaving, column, &direction);
        true
    }
}

/// Harris's ratio test. Of the candidates that limit the step most, give or take `tolerance`, it
/// returns the index of the one with the largest pivot, which keeps the inverse accurate.
fn harris_ratio_test(candidates: &[Candidate], tolerance: f64) -> Option<usize> {
    let longest_step = candidates
        .iter()
        .map(|candidate| (candidate.slack.max(0.0) + tolerance) / candidate.pivot)
        .fold(f64::INFINITY, f64::min);
    candidates
        .iter()
        .filter(|candidate| candidate.slack <= longest_step * candidate.pivot)
        .max_by_key(|candidate| OrderedFloat(candidate.pivot))
        .map(|candidate| candidate.index)
}
