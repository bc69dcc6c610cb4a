//! The bounded knapsack by dynamic programming. One table answers for every bar up to its length.

use super::{Filling, Good};

pub struct Table {
    /// Copies of a good come in bundles of 1, 2, 4 and so on, each taken or not.
    bundles: Vec<Good>,
    /// The most worth in each length.
    best: Vec<i32>,
    /// For each bundle and length, whether the best of the bundles so far takes it.
    taken: Vec<bool>,
}

fn bundles(goods: &[Good], length: u64) -> impl Iterator<Item = Good> {
    goods.iter().flat_map(move |good| {
        let (mut left, mut size) = (good.limit.min(length / good.length), 1);
        std::iter::from_fn(move || {
            let copies = left.min(size);
            (left, size) = (left - copies, 2 * size);
            (copies > 0).then(|| Good {
                length: good.length * copies,
                worth: good.worth * copies,
                limit: copies,
                ..*good
            })
        })
    })
}

impl Table {
    /// The bytes that it takes, and the measure of its time.
    pub fn cells(goods: &[Good], length: u64) -> u64 {
        (bundles(goods, length).count() as u64 + 8).saturating_mul(length + 1)
    }

    /// No filling may be worth 2³¹ or more.
    pub fn new(goods: &[Good], length: u64) -> Self {
        let (bundles, width): (Vec<Good>, _) =
            (bundles(goods, length).collect(), length as usize + 1);
        let mut taken = vec![false; bundles.len() * width];
        let (mut best, mut next) = (vec![0; width], vec![0; width]);
        for (bundle, taken) in bundles.iter().zip(taken.chunks_exact_mut(width)) {
            let (shift, worth) = (bundle.length as usize, bundle.worth as i32);
            next[..shift].copy_from_slice(&best[..shift]);
            let cells = next[shift..].iter_mut().zip(&mut taken[shift..]);
            for ((next, taken), (&without, &before)) in cells.zip(best[shift..].iter().zip(&best)) {
                *taken = before + worth > without;
                *next = without.max(before + worth);
            }
            std::mem::swap(&mut best, &mut next);
        }
        Self {
            bundles,
            best,
            taken,
        }
    }

    pub fn worth(&self, length: u64) -> u64 {
        self.best[length as usize] as u64
    }

    pub fn filling(&self, length: u64) -> Filling {
        let (mut room, mut filling) = (length as usize, Filling::new());
        for (index, bundle) in self.bundles.iter().enumerate().rev() {
            if self.taken[index * self.best.len() + room] {
                filling.push((bundle.item, bundle.limit));
                room -= bundle.length as usize;
            }
        }
        crate::solve::block::merge_neighbours(&mut filling);
        filling
    }
}
