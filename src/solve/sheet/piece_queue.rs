//! The pieces that are still wanted, in an order of priority, with a quick way to find the first
//! that fits a given room.

use crate::model::Pair;
use crate::solve::problem::{ItemId, OrientedItem, PerItem, Problem, Span};

/// This stands for an item that is not wanted, and is larger than any room.
const ABSENT: Span = Pair([u64::MAX; 2]);
const ANY_ROOM: Span = Pair([u64::MAX - 1; 2]);
const ROOT: usize = 1;

pub struct PieceQueue {
    /// Each way in which each item may lie, in order of priority.
    pieces: Vec<OrientedItem>,
    /// For each item, where it stands in `pieces`.
    places: PerItem<Vec<usize>>,
    demand: PerItem<u64>,
    /// A binary tree over `pieces`, in which node n has the children 2n and 2n + 1. Each node holds
    /// the least length and the least width of the wanted pieces below it, so a search can skip any
    /// subtree whose node does not fit.
    min_spans: Vec<Span>,
}

impl PieceQueue {
    /// Pieces with a lower `priority` come first.
    pub fn new<Key: Ord>(
        problem: &Problem,
        demand: &PerItem<u64>,
        priority: impl FnMut(&OrientedItem) -> Key,
    ) -> Self {
        let wanted = demand.ids().filter(|&item| demand[item] > 0);
        let mut pieces: Vec<OrientedItem> =
            wanted.flat_map(|item| problem.orientations(item)).collect();
        pieces.sort_by_cached_key(priority);
        let mut places = demand.map_to(Vec::new());
        for (place, piece) in pieces.iter().enumerate() {
            places[piece.item].push(place);
        }
        let mut queue = Self {
            min_spans: vec![ABSENT; 2 * pieces.len().next_power_of_two()],
            pieces,
            places,
            demand: demand.map_to(0),
        };
        for (item, &copies) in demand.entries() {
            queue.add(item, copies);
        }
        queue
    }

    pub fn demand(&self, item: ItemId) -> u64 {
        self.demand[item]
    }

    pub fn add(&mut self, item: ItemId, copies: u64) {
        self.set_demand(item, self.demand[item] + copies);
    }

    pub fn remove(&mut self, item: ItemId, copies: u64) {
        self.set_demand(item, self.demand[item] - copies);
    }

    fn set_demand(&mut self, item: ItemId, demand: u64) {
        let was_wanted = self.demand[item] > 0;
        let is_wanted = demand > 0;
        self.demand[item] = demand;
        if is_wanted == was_wanted {
            return;
        }
        for &place in &self.places[item] {
            let mut node = self.first_leaf() + place;
            self.min_spans[node] = if is_wanted {
                self.pieces[place].span
            } else {
                ABSENT
            };
            while node > ROOT {
                node /= 2;
                let left = self.min_spans[2 * node];
                let right = self.min_spans[2 * node + 1];
                self.min_spans[node] = Pair::from_fn(|axis| left[axis].min(right[axis]));
            }
        }
    }

    fn first_leaf(&self) -> usize {
        self.min_spans.len() / 2
    }

    pub fn first(&self) -> Option<OrientedItem> {
        self.first_fitting(ANY_ROOM)
    }

    pub fn first_fitting(&self, room: Span) -> Option<OrientedItem> {
        self.first_below(ROOT, room)
    }

    fn first_below(&self, node: usize, room: Span) -> Option<OrientedItem> {
        if !self.min_spans[node].fits_in(room) {
            return None;
        }
        if node >= self.first_leaf() {
            return Some(self.pieces[node - self.first_leaf()]);
        }
        self.first_below(2 * node, room)
            .or_else(|| self.first_below(2 * node + 1, room))
    }
}
