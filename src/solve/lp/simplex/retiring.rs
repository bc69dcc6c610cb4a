//! Takes rows out of the LP, so that it gets quicker as a dive finishes one item after another.

use std::rc::Rc;

use super::column::Column;
use super::state::Simplex;
use crate::solve::base::OrderedFloat;
use crate::solve::lp::tuning::simplex::MIN_PIVOT;

impl<T: Clone> Simplex<T> {
    /// Takes rows out of force. Apart from its surplus, only banned columns may have a coefficient
    /// in such a row, and their levels must have fallen to 0.
    ///
    /// A row whose surplus is basic has no effect on the other levels, so the two can be struck
    /// from the inverse together. A row whose surplus cannot be made basic stays for now.
    pub fn retire_rows(&mut self, is_retired: impl Fn(usize) -> bool) {
        let mut is_position_dropped = vec![false; self.size()];
        let mut kept_places = Vec::new();
        for place in 0..self.size() {
            let row = self.active_rows[place];
            if is_retired(row)
                && let Some(position) = self.make_surplus_basic(row, &is_position_dropped)
            {
                is_position_dropped[position] = true;
            } else {
                kept_places.push(place);
            }
        }
        if kept_places.len() == self.size() {
            return;
        }

        let kept_positions: Vec<usize> = (0..self.size())
            .filter(|&position| !is_position_dropped[position])
            .collect();
        self.inverse.shrink(&kept_positions, &kept_places);
        self.basis = kept_positions
            .iter()
            .map(|&position| self.basis[position].clone())
            .collect();
        self.active_rows = kept_places
            .iter()
            .map(|&place| self.active_rows[place])
            .collect();
        self.find_places();
        self.columns.retain(|column| {
            column
                .coefficients
                .iter()
                .any(|entry| self.places[entry.row()].is_some())
        });
        self.work += self.size().pow(2) as u64;
        self.refresh();
    }

    /// Brings a row's surplus into the basis in place of a banned column, unless it is there
    /// already. Returns its position.
    fn make_surplus_basic(&mut self, row: usize, is_position_dropped: &[bool]) -> Option<usize> {
        if let Some(position) = self
            .basis
            .iter()
            .position(|basic| basic.column.is_surplus_of(row))
        {
            return Some(position);
        }
        let surplus = Rc::new(Column::surplus(row));
        let direction = self.direction(&surplus);
        let position = (0..self.size())
            .filter(|&position| self.basis[position].is_banned && !is_position_dropped[position])
            .max_by_key(|&position| OrderedFloat(direction[position].abs()))
            .filter(|&position| direction[position].abs() > MIN_PIVOT)?;
        self.pivot(position, surplus, &direction);
        Some(position)
    }
}
