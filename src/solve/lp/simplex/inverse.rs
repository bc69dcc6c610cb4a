//! The inverse of the basis, kept as a dense matrix. At a few hundred rows that is faster than a
//! factorisation, and far shorter.

use crate::solve::lp::tuning::simplex::ZERO_TOLERANCE;

/// It has one line for each position in the basis, with one entry for each active row's place. Its
/// own rows are called lines, to tell them from the rows of the LP.
#[derive(Clone)]
pub struct Inverse {
    size: usize,
    entries: Vec<f64>,
}

impl Inverse {
    /// The basis of all surplus columns is −I, which is its own inverse.
    pub fn of_surplus_basis(size: usize) -> Self {
        let mut entries = vec![0.0; size * size];
        for diagonal in entries.iter_mut().step_by(size + 1) {
            *diagonal = -1.0;
        }
        Self { size, entries }
    }

    pub fn line(&self, position: usize) -> &[f64] {
        &self.entries[position * self.size..][..self.size]
    }

    /// Adds `factor` times its column for `place` to `sums`.
    pub fn add_column_to(&self, sums: &mut [f64], place: usize, factor: f64) {
        let column = self.entries[place..].iter().step_by(self.size);
        for (sum, entry) in sums.iter_mut().zip(column) {
            *sum += factor * entry;
        }
    }

    /// Does the Gauss-Jordan step for a column that enters the basis at `position`. `direction` is
    /// the product of the inverse and that column. Returns the number of entries changed.
    pub fn pivot(&mut self, position: usize, direction: &[f64]) -> usize {
        let pivot = direction[position];
        let pivot_line: Vec<f64> = self
            .line(position)
            .iter()
            .map(|entry| entry / pivot)
            .collect();
        let mut entries_changed = 0;
        let lines = self.entries.chunks_exact_mut(self.size);
        for (index, (line, &factor)) in lines.zip(direction).enumerate() {
            if index == position {
                line.copy_from_slice(&pivot_line);
            } else if factor.abs() > ZERO_TOLERANCE {
                for (entry, pivot_entry) in line.iter_mut().zip(&pivot_line) {
                    *entry -= factor * pivot_entry;
                }
                entries_changed += self.size;
            }
        }
        entries_changed
    }

    /// Keeps only these positions and places. What is left is still an inverse, provided that each
    /// position dropped held the surplus of a row that is dropped.
    pub fn shrink(&mut self, positions: &[usize], places: &[usize]) {
        let size = places.len();
        let mut entries = Vec::with_capacity(size * size);
        for &position in positions {
            let line = self.line(position);
            entries.extend(places.iter().map(|&place| line[place]));
        }
        *self = Self { size, entries };
    }
}

/// The dot product. It keeps four partial sums, which the compiler can vectorise, and adds them in
/// a fixed order, so that the result is the same on every platform.
pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    let (left_chunks, left_rest) = left.as_chunks::<4>();
    let (right_chunks, right_rest) = right.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (left, right) in left_chunks.iter().zip(right_chunks) {
        for index in 0..4 {
            sums[index] += left[index] * right[index];
        }
    }
    let rest: f64 = left_rest
        .iter()
        .zip(right_rest)
        .map(|(left, right)| left * right)
        .sum();
    sums.iter().sum::<f64>() + rest
}
