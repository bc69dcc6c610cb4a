//! The most worth that one sheet can hold, three ways.
//!
//! | | finds | proves | quick with |
//! |---|---|---|---|
//! | [`staged`] | the best, if demand were endless | a ceiling | few sizes, or two stages |
//! | [`Joining`] | the best | a ceiling, and in the end the best | few pieces on a sheet |
//! | [`Local`] | a good one | nothing | anything |

mod joining;
mod joins;
mod local;
pub mod staged;

use std::cmp::Reverse;

use super::Pose;
use crate::ordering::Ordered;
use crate::solve::cover::ROUNDING;
use crate::solve::problem::{Problem, Span};
pub use joining::Joining;
pub use local::Local;

/// An item that is worth putting on the sheet.
#[derive(Clone, Copy)]
pub struct Good {
    pub item: usize,
    pub worth: u64,
    /// No more are wanted, or no more fit.
    pub limit: u64,
    area: f64,
}

/// One sheet, and what might go on it.
pub struct Knapsack<'a> {
    pub problem: &'a Problem,
    pub bin: usize,
    /// The densest first.
    pub goods: Vec<Good>,
}

impl Good {
    fn density(&self) -> f64 {
        self.worth as f64 / self.area
    }
}

impl<'a> Knapsack<'a> {
    /// `wanted` has each item with its demand.
    pub fn new(
        problem: &'a Problem,
        bin: usize,
        wanted: impl Iterator<Item = (usize, u64)>,
        worths: &[u64],
    ) -> Self {
        let room = problem.bins[bin].span;
        let good = |(item, demand): (usize, u64)| {
            let area = problem.items[item].span.rough_area();
            Good {
                item,
                worth: worths[item],
                limit: demand.min((room.rough_area() / area * ROUNDING) as u64),
                area,
            }
        };
        let fitting = wanted.filter(|&(item, demand)| {
            demand > 0 && worths[item] > 0 && problem.items[item].fits(room)
        });
        let mut goods: Vec<Good> = fitting.map(good).collect();
        goods.order_by_key(|good| Reverse(good.density().to_bits()));
        Self {
            problem,
            bin,
            goods,
        }
    }

    pub fn room(&self) -> Span {
        self.problem.bins[self.bin].span
    }

    /// Each way that a good lies within the sheet.
    fn poses(&self, good: &Good) -> impl Iterator<Item = Pose> {
        let (item, room) = (good.item, self.room());
        let poses = self.problem.items[item]
            .orientations()
            .map(move |(span, turned)| Pose { item, turned, span });
        poses.filter(move |pose| pose.span.fits_in(room))
    }

    /// What the sheet would hold if the pieces were liquid, and the density of the last that goes in.
    fn pour(&self) -> (f64, f64) {
        let (mut room, mut worth, mut density) = (self.room().rough_area() * ROUNDING, 0.0, 0.0);
        for good in &self.goods {
            let area = room.min(good.area * good.limit as f64);
            (room, density) = (room - area, good.density());
            worth += area * density;
            if room <= 0.0 {
                break;
            }
        }
        (worth * ROUNDING, density)
    }

    /// No pattern is worth more.
    pub fn ceiling(&self) -> u64 {
        self.pour().0 as u64
    }
}

#[cfg(test)]
mod tests;
