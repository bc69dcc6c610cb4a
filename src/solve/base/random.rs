//! Seeded random choices that come out the same natively and in wasm.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use super::float::{OrderedFloat, fast_f64};

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// Starts one stream of a seed. The streams of one seed do not overlap.
    pub fn new(seed: u64, stream: usize) -> Self {
        let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
        for _ in 0..stream {
            generator.jump();
        }
        Self(generator)
    }

    /// Makes an independent generator, for a search that takes turns with this one's.
    pub fn fork(&mut self) -> Self {
        Self::new(self.seed(), 0)
    }

    /// Draws a seed for another generator.
    pub fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Draws a number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f64 {
        fast_f64(self.0.next_u64() >> 11) / (1_u64 << 53) as f64
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.fraction() < probability
    }

    /// Draws a number from 0 up to, but not including, `count`. It is 0 if `count` is.
    pub fn below(&mut self, count: usize) -> usize {
        (((self.0.next_u64() >> 32) * count as u64) >> 32) as usize
    }

    /// Draws the lesser of two numbers below `count`, which favours the front of a list.
    pub fn low_below(&mut self, count: usize) -> usize {
        self.below(count).min(self.below(count))
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    pub fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.below(last + 1));
        }
    }

    /// Sorts by a key that is blurred by chance. `key` is given each value and a random fraction.
    pub fn sort_with_noise<T>(&mut self, values: &mut Vec<T>, key: impl Fn(&T, f64) -> f64) {
        let mut keyed: Vec<(OrderedFloat, T)> = values
            .drain(..)
            .map(|value| (OrderedFloat(key(&value, self.fraction())), value))
            .collect();
        keyed.sort_by_key(|&(key, _)| key);
        values.extend(keyed.into_iter().map(|(_, value)| value));
    }
}
