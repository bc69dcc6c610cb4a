//! Stable sorting, with one copy of its code for every type. The standard library has a copy for each call, which
//! would be a tenth of what the page has to download. That is for a search's inner loops,
//! and for code that is not in the first load.

use std::cmp::Ordering;

pub trait Ordered<T> {
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// Each key is worked out once.
    fn order_by_key<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key);

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Ordered<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &mut |one, other| {
            compare(&self[one], &self[other])
        });
        apply(self, &swaps);
    }

    fn order_by_key<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key) {
        let keys: Vec<Key> = self.iter().map(key).collect();
        apply(
            self,
            &swaps(keys.len(), &mut |one, other| keys[one].cmp(&keys[other])),
        );
    }
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&one, &other| compare(one, other));
    for place in 0..count {
        // What was wanted from an earlier place has been swapped away from there.
        while places[place] < place {
            places[place] = places[places[place]];
        }
    }
    places
}

fn apply<T>(items: &mut [T], swaps: &[usize]) {
    swaps
        .iter()
        .enumerate()
        .for_each(|(one, &other)| items.swap(one, other));
}

/// For a `BTreeMap` or a `BTreeSet`, whose `collect` would bring a copy of the standard sort.
pub fn gather<Collection: Default + Extend<T>, T>(
    items: impl IntoIterator<Item = T>,
) -> Collection {
    let mut collection = Collection::default();
    collection.extend(items);
    collection
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_orders_as_the_standard_stable_sort_does() {
        for count in 0..200_u64 {
            let key = |number: &u64| (number + count) * (number + 7) * 31 % 23;
            let (mut ours, mut theirs) = (Vec::from_iter(0..count), Vec::from_iter(0..count));
            ours.order_by_key(key);
            theirs.sort_by_key(key);
            assert_eq!(ours, theirs);
        }
    }
}
