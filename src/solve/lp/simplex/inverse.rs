//! The inverse of a basis, kept whole. At a few hundred rows that is faster than a factorisation, and far shorter.

/// Entries smaller than this are rounding error.
const NOISE: f64 = 1e-11;

/// One line for each basic variable, with one entry for each row of the LP.
#[derive(Clone)]
pub struct Inverse {
    size: usize,
    entries: Vec<f64>,
}

impl Inverse {
    /// Of the basis of all surplus variables.
    pub fn of_surpluses(size: usize) -> Self {
        let mut entries = vec![0.0; size * size];
        entries
            .iter_mut()
            .step_by(size + 1)
            .for_each(|entry| *entry = -1.0);
        Self { size, entries }
    }

    pub fn line(&self, position: usize) -> &[f64] {
        &self.entries[position * self.size..][..self.size]
    }

    /// Its product with a sparse column.
    pub fn times(&self, column: impl Iterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut product = vec![0.0; self.size];
        for (row, factor) in column {
            for (sum, entry) in product
                .iter_mut()
                .zip(self.entries[row..].iter().step_by(self.size))
            {
                *sum += factor * entry;
            }
        }
        product
    }

    /// Puts a column at `position` of the basis, given its product with the inverse. Returns the entries changed.
    pub fn exchange(&mut self, position: usize, direction: &[f64]) -> usize {
        let pivot: Vec<f64> = self
            .line(position)
            .iter()
            .map(|entry| entry / direction[position])
            .collect();
        let mut changed = 0;
        for (index, (line, &factor)) in self
            .entries
            .chunks_exact_mut(self.size)
            .zip(direction)
            .enumerate()
        {
            if index == position {
                line.copy_from_slice(&pivot);
            } else if factor.abs() > NOISE {
                line.iter_mut()
                    .zip(&pivot)
                    .for_each(|(entry, pivot)| *entry -= factor * pivot);
                changed += self.size;
            }
        }
        changed
    }

    /// Keeps only these lines and rows. That is still an inverse if each line dropped is a dropped row's surplus.
    pub fn shrink(&mut self, positions: &[usize], rows: &[usize]) {
        let mut entries = Vec::with_capacity(rows.len() * rows.len());
        for &position in positions {
            let line = self.line(position);
            entries.extend(rows.iter().map(|&row| line[row]));
        }
        *self = Self {
            size: rows.len(),
            entries,
        };
    }
}

/// Adds in four strands, in a fixed order, which is quick and gives the same sum everywhere.
pub fn dot(one: &[f64], other: &[f64]) -> f64 {
    let ((ones, one_rest), (others, other_rest)) = (one.as_chunks::<4>(), other.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (one, other) in ones.iter().zip(others) {
        (0..4).for_each(|strand| sums[strand] += one[strand] * other[strand]);
    }
    sums.iter().sum::<f64>()
        + one_rest
            .iter()
            .zip(other_rest)
            .map(|(one, other)| one * other)
            .sum::<f64>()
}
