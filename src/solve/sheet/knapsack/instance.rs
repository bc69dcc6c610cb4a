//! One sheet, and the items that might go on it.

use std::cmp::Reverse;

use crate::solve::base::{OrderedFloat, ROUND_UP_SUM};
use crate::solve::problem::{BinId, ItemCount, ItemId, OrientedItem, PerItem, Problem, Span};

/// An item that fits the sheet and has some value.
#[derive(Clone, Copy)]
pub struct KnapsackItem {
    pub item: ItemId,
    pub value: u64,
    /// No more than this are wanted, or no more would fit by area.
    pub max_copies: u64,
    pub area: f64,
}

pub struct Knapsack<'a> {
    pub problem: &'a Problem,
    pub bin: BinId,
    /// The item with the highest density comes first.
    pub items: Vec<KnapsackItem>,
}

/// The optimum if pieces could be divided and had no shape, which is Dantzig's bound: take the
/// items by falling density until the sheet's area is used up.
pub struct FractionalSolution {
    pub value: f64,
    /// The density of the last item that is taken.
    pub critical_density: f64,
}

impl KnapsackItem {
    /// The value of a unit of its area.
    fn density(&self) -> f64 {
        self.value as f64 / self.area
    }
}

impl<'a> Knapsack<'a> {
    pub fn new(
        problem: &'a Problem,
        bin: BinId,
        available: impl Iterator<Item = ItemCount>,
        values: &PerItem<u64>,
    ) -> Self {
        let room = problem.bins[bin].span;
        let mut items = Vec::new();
        for ItemCount { item, copies } in available {
            if copies > 0 && values[item] > 0 && problem.items[item].fits(room) {
                let area = problem.items[item].span.rough_area();
                let by_area = (room.rough_area() / area * ROUND_UP_SUM) as u64;
                items.push(KnapsackItem {
                    item,
                    value: values[item],
                    max_copies: copies.min(by_area),
                    area,
                });
            }
        }
        items.sort_by_cached_key(|item| Reverse(OrderedFloat(item.density())));
        Self {
            problem,
            bin,
            items,
        }
    }

    pub fn room(&self) -> Span {
        self.problem.bins[self.bin].span
    }

    /// The ways in which an item can lie on this sheet.
    pub fn orientations(&self, item: &KnapsackItem) -> impl Iterator<Item = OrientedItem> {
        let room = self.room();
        self.problem
            .orientations(item.item)
            .filter(move |piece| piece.span.fits_in(room))
    }

    pub fn fractional_solution(&self) -> FractionalSolution {
        let mut area_left = self.room().rough_area() * ROUND_UP_SUM;
        let mut value = 0.0;
        let mut critical_density = 0.0;
        for item in &self.items {
            let area = area_left.min(item.area * item.max_copies as f64);
            critical_density = item.density();
            value += area * critical_density;
            area_left -= area;
            if area_left <= 0.0 {
                break;
            }
        }
        FractionalSolution {
            value: value * ROUND_UP_SUM,
            critical_density,
        }
    }

    /// No pattern has more value than this.
    pub fn upper_bound(&self) -> u64 {
        self.fractional_solution().value as u64
    }
}
