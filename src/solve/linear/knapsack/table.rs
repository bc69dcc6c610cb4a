//! The bounded knapsack by dynamic programming. One table answers for every bar up to its length.
//!
//! The copies of an item are split into bundles of 1, 2, 4 and so on, of which some choice makes up
//! any number of copies. That leaves a 0-1 knapsack, in which each bundle in turn gives
//! best[l] = max(best[l], best[l − length] + value).

use super::item::KnapsackItem;
use crate::solve::problem::{ItemCount, merge_equal_items};

/// Copies of an item that are taken together or not at all.
struct Bundle {
    pieces: ItemCount,
    length: usize,
    value: i32,
}

pub struct Table {
    bundles: Vec<Bundle>,
    /// The most value that fits in each length.
    best_values: Vec<i32>,
    /// For each bundle and length, whether the best choice of the bundles up to it takes it.
    is_taken: Vec<bool>,
}

fn bundles(items: &[KnapsackItem], bar_length: u64) -> impl Iterator<Item = Bundle> {
    items.iter().flat_map(move |item| {
        let mut unbundled = item.max_copies.min(bar_length / item.length);
        let mut size = 1;
        std::iter::from_fn(move || {
            if unbundled == 0 {
                return None;
            }
            let copies = unbundled.min(size);
            unbundled -= copies;
            size *= 2;
            Some(Bundle {
                pieces: ItemCount::new(item.item, copies),
                length: (item.length * copies) as usize,
                value: (item.value * copies) as i32,
            })
        })
    })
}

impl Table {
    /// The bytes that a table would take. Its time grows in step with them.
    pub fn cells(items: &[KnapsackItem], length: u64) -> u64 {
        // Each length has a byte for each bundle, and two values of four bytes.
        let bytes_per_length = bundles(items, length).count() as u64 + 8;
        bytes_per_length.saturating_mul(length + 1)
    }

    /// Fills the table. No filling may have a value of 2³¹ or more.
    pub fn new(items: &[KnapsackItem], length: u64) -> Self {
        let bundles: Vec<Bundle> = bundles(items, length).collect();
        let width = length as usize + 1;
        let mut is_taken = vec![false; bundles.len() * width];
        let mut best_values = vec![0; width];
        let mut next_values = vec![0; width];
        for (bundle, taken_row) in bundles.iter().zip(is_taken.chunks_exact_mut(width)) {
            let Bundle { length, value, .. } = *bundle;
            next_values[..length].copy_from_slice(&best_values[..length]);
            // Zipped slices need no bounds checks, which lets the compiler vectorise this loop.
            let outputs = next_values[length..]
                .iter_mut()
                .zip(&mut taken_row[length..]);
            let inputs = best_values[length..].iter().zip(&best_values);
            for ((next, taken), (&without, &shorter)) in outputs.zip(inputs) {
                let with = shorter + value;
                *taken = with > without;
                *next = without.max(with);
            }
            std::mem::swap(&mut best_values, &mut next_values);
        }
        Self {
            bundles,
            best_values,
            is_taken,
        }
    }

    pub fn best_value(&self, length: u64) -> u64 {
        self.best_values[length as usize] as u64
    }

    pub fn best_filling(&self, length: u64) -> Vec<ItemCount> {
        let width = self.best_values.len();
        let mut room = length as usize;
        let mut filling = Vec::new();
        for (index, bundle) in self.bundles.iter().enumerate().rev() {
            if self.is_taken[index * width + room] {
                filling.push(bundle.pieces);
                room -= bundle.length;
            }
        }
        merge_equal_items(&mut filling);
        filling
    }
}
