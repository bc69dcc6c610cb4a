//! The pieces still wanted, in an order of priority, with a quick answer to "which is the first that fits here?".

use super::Pose;
use crate::model::Pair;
use crate::ordering::Ordered;
use crate::solve::problem::{Problem, Span};

const NOTHING: Span = Pair([u64::MAX; 2]);

pub struct Shelf {
    poses: Vec<Pose>,
    /// For each item, where its poses stand.
    places: Vec<Vec<usize>>,
    demand: Vec<u64>,
    /// A binary tree over the poses. A node has the least length and the least width of those wanted below it.
    least: Vec<Span>,
}

impl Shelf {
    /// Poses with a lower `priority` come first.
    pub fn new<K: Ord>(
        problem: &Problem,
        demand: &[u64],
        priority: impl FnMut(&Pose) -> K,
    ) -> Self {
        let items = problem
            .items
            .iter()
            .enumerate()
            .filter(|&(item, _)| demand[item] > 0);
        let mut poses: Vec<Pose> = items
            .flat_map(|(item, details)| {
                details
                    .orientations()
                    .map(move |(span, turned)| Pose { item, turned, span })
            })
            .collect();
        poses.order_by_key(priority);
        let mut places = vec![Vec::new(); demand.len()];
        poses
            .iter()
            .enumerate()
            .for_each(|(place, pose)| places[pose.item].push(place));
        let least = vec![NOTHING; 2 * poses.len().next_power_of_two()];
        let mut shelf = Self {
            poses,
            places,
            demand: vec![0; demand.len()],
            least,
        };
        demand
            .iter()
            .enumerate()
            .for_each(|(item, &copies)| shelf.set_demand(item, copies));
        shelf
    }

    pub fn demand(&self, item: usize) -> u64 {
        self.demand[item]
    }

    pub fn set_demand(&mut self, item: usize, demand: u64) {
        let was_wanted = std::mem::replace(&mut self.demand[item], demand) > 0;
        if was_wanted == (demand > 0) {
            return;
        }
        for &place in &self.places[item] {
            let mut node = self.least.len() / 2 + place;
            self.least[node] = if demand > 0 {
                self.poses[place].span
            } else {
                NOTHING
            };
            while node > 1 {
                node /= 2;
                self.least[node] = Pair::from_fn(|axis| {
                    self.least[2 * node][axis].min(self.least[2 * node + 1][axis])
                });
            }
        }
    }

    pub fn first(&self) -> Option<Pose> {
        self.first_fitting(Pair([u64::MAX - 1; 2]))
    }

    pub fn first_fitting(&self, room: Span) -> Option<Pose> {
        self.first_below(1, room)
    }

    fn first_below(&self, node: usize, room: Span) -> Option<Pose> {
        if !self.least[node].fits_in(room) {
            return None;
        }
        match node.checked_sub(self.least.len() / 2) {
            Some(place) => Some(self.poses[place]),
            None => self
                .first_below(2 * node, room)
                .or_else(|| self.first_below(2 * node + 1, room)),
        }
    }
}
