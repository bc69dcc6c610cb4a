//! The bounded knapsack by depth-first branch and bound, which does not care how fine the lengths are.

use super::{Filling, Good};
use crate::solve::cover::ROUNDING;

pub struct Search<'a> {
    /// The densest first.
    goods: &'a [Good],
    /// For each good, the shortest length from there on.
    shortest: Vec<u64>,
    pub steps: u64,
}

pub struct Outcome {
    /// Each is worth more than the one before.
    pub fillings: Vec<Filling>,
    /// No filling is worth more. If the search came to its end, this is the best one's worth or else `to_beat`.
    pub ceiling: u64,
    pub is_exact: bool,
}

impl<'a> Search<'a> {
    pub fn new(goods: &'a [Good]) -> Self {
        let mut shortest = vec![u64::MAX; goods.len() + 1];
        (0..goods.len())
            .rev()
            .for_each(|index| shortest[index] = shortest[index + 1].min(goods[index].length));
        Self {
            goods,
            shortest,
            steps: goods.len() as u64,
        }
    }

    /// Looks for fillings worth more than `to_beat`, for `patience` steps but at least until it has filled one bar.
    pub fn run(&mut self, length: u64, to_beat: u64, patience: u64) -> Outcome {
        self.run_from(0, length, to_beat, patience)
    }

    /// The same, with only the goods from `first` on.
    pub fn run_from(&mut self, first: usize, length: u64, to_beat: u64, patience: u64) -> Outcome {
        let (goods, end) = (self.goods, self.steps + patience);
        let (mut best, mut fillings) = (to_beat, Vec::new());
        // Each good taken, by index, with its copies.
        let mut path: Vec<(usize, u64)> = Vec::new();
        let (mut room, mut worth, mut next) = (length, 0, first);
        loop {
            while room >= self.shortest[next] {
                self.steps += 1;
                let good = &goods[next];
                if good.length <= room {
                    if room as f64 * good.worth as f64 * ROUNDING
                        < (best + 1).saturating_sub(worth) as f64 * good.length as f64
                    {
                        break;
                    }
                    let copies = if good.limit == 1 || room < 2 * good.length {
                        1
                    } else {
                        good.limit.min(room / good.length)
                    };
                    path.push((next, copies));
                    room -= copies * good.length;
                    worth += copies * good.worth;
                }
                next += 1;
            }
            if worth > best {
                best = worth;
                fillings.push(
                    path.iter()
                        .map(|&(index, copies)| (goods[index].item, copies))
                        .collect(),
                );
            }
            let Some((index, copies)) = path.pop() else {
                return Outcome {
                    fillings,
                    ceiling: best,
                    is_exact: true,
                };
            };
            if self.steps > end {
                let liquid = (length as f64 * goods[0].density() * ROUNDING) as u64;
                return Outcome {
                    fillings,
                    ceiling: best.max(liquid),
                    is_exact: false,
                };
            }
            path.extend((copies > 1).then_some((index, copies - 1)));
            (room, worth, next) = (
                room + goods[index].length,
                worth - goods[index].worth,
                index + 1,
            );
            self.steps += 1;
        }
    }
}
