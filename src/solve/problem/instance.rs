//! The problem itself, and how it is made from a lot.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use num_integer::gcd;

use super::bin::Bin;
use super::ids::{BinId, ItemId, PerBin, PerItem};
use super::item::{Item, OrientedItem};
use super::units::{Measure, Span};
use crate::model::{Axis, FirstCut, Kind, Length, Lot, Pair, Size, Stock};
use crate::solve::base::OrderedFloat;

/// No method uses more stages than this, which keeps cut trees shallow enough for recursion.
pub const MAX_STAGES: u32 = 48;

#[derive(Debug)]
pub struct Problem {
    pub lot: Lot,
    /// The largest item comes first. Parts that fit no stock have no item.
    pub items: PerItem<Item>,
    /// There is one bin for each stock row, in the same order.
    pub bins: PerBin<Bin>,
    /// The true length of one step of a [`Span`].
    pub step: Length,
    /// The most stages that a pattern may take.
    pub stages: u32,
    /// The axes that the first stage may divide.
    pub first_axes: &'static [Axis],
}

/// Part rows of the same shape become one item.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    size: Size,
    can_turn: bool,
}

impl Problem {
    pub fn new(lot: &Lot) -> Self {
        let parts_by_shape = group_parts(lot);
        let step = common_step(lot, parts_by_shape.keys());

        let mut items: PerItem<Item> = parts_by_shape
            .into_iter()
            .map(|(Shape { size, can_turn }, parts)| Item {
                span: span_of(lot, size, step),
                size,
                can_turn,
                demand: parts.iter().map(|&part| lot.parts[part].quantity).sum(),
                measure: Measure(size.measure()),
                parts,
            })
            .collect();
        items.sort_by_key(|item| Reverse((item.span.area(), item.span)));

        let bins = lot
            .stock
            .iter()
            .map(|stock| bin_of(lot, stock, &items, step));
        let stages = match lot.kind {
            Kind::Linear => 1,
            Kind::Sheet => u64::from(MAX_STAGES),
        };
        Self {
            lot: lot.clone(),
            bins: bins.collect(),
            items,
            step: Length(step as i64),
            stages: stages.min(lot.max_stages.unwrap_or(u64::MAX)) as u32,
            first_axes: match (lot.kind, lot.first_cut) {
                (Kind::Linear, _) | (Kind::Sheet, FirstCut::Cross) => &[Axis::X],
                (Kind::Sheet, FirstCut::Rip) => &[Axis::Y],
                (Kind::Sheet, FirstCut::Any) => &[Axis::Y, Axis::X],
            },
        }
    }

    /// Whether the saw may make cuts of this stage. The first stage is number 1.
    pub fn allows_stage(&self, stage: u32) -> bool {
        stage <= self.stages
    }

    /// Whether the saw sets no limit of its own on the stages.
    pub fn allows_any_stages(&self) -> bool {
        self.allows_stage(MAX_STAGES)
    }

    pub fn oriented(&self, item: ItemId, turned: bool) -> OrientedItem {
        let span = self.items[item].span.turned_if(turned);
        OrientedItem { item, turned, span }
    }

    /// The one or two ways in which an item may lie.
    pub fn orientations(&self, item: ItemId) -> impl Iterator<Item = OrientedItem> + use<> {
        let ways = if self.items[item].can_turn { 2 } else { 1 };
        let both = [self.oriented(item, false), self.oriented(item, true)];
        both.into_iter().take(ways)
    }

    /// The [rough area](Span::rough_area) of the largest bin.
    pub fn largest_bin_area(&self) -> f64 {
        let areas = self.bins.iter().map(|bin| bin.span.rough_area());
        areas.fold(1.0, f64::max)
    }

    pub fn largest_bin_measure(&self) -> Measure {
        let measures = self.bins.iter().map(|bin| bin.measure);
        measures.max().unwrap_or(Measure(1))
    }

    /// The least length and the least width of any piece, however it is turned.
    pub fn min_piece_span(&self) -> Span {
        Pair::from_fn(|axis| {
            let pieces = self.items.ids().flat_map(|item| self.orientations(item));
            pieces.map(|piece| piece.span[axis]).min().unwrap_or(1)
        })
    }

    pub fn demands(&self) -> PerItem<u64> {
        self.items.map(|item| item.demand)
    }

    pub fn supplies(&self) -> PerBin<u64> {
        self.bins.map(|bin| bin.supply)
    }

    pub fn pieces(&self) -> u64 {
        self.items.iter().map(|item| item.demand).sum()
    }

    /// Lists the item of every piece, the largest first. An order may have a billion pieces, so
    /// this is only for methods that limit their number.
    pub fn piece_items(&self) -> Vec<ItemId> {
        self.items
            .entries()
            .flat_map(|(id, item)| std::iter::repeat_n(id, item.demand as usize))
            .collect()
    }

    /// The true length or area of all the pieces.
    pub fn measure(&self) -> Measure {
        self.items
            .iter()
            .map(|item| item.measure * item.demand)
            .sum()
    }

    /// The length and width from which a leftover is of use. Where the lot names no smallest
    /// offcut, that is the narrowest side of any part.
    pub fn min_useful_offcut(&self) -> Length {
        if self.lot.min_offcut != Length::ZERO {
            return self.lot.min_offcut;
        }
        let sides = self.items.iter().map(|item| self.lot.narrowest(item.size));
        sides.min().unwrap_or_default()
    }

    /// The bins that are in supply, by rising unit cost and then by rising size.
    pub fn bins_by_unit_cost(&self) -> Vec<BinId> {
        let mut bins: Vec<BinId> = self.bins.ids().collect();
        bins.retain(|&bin| self.bins[bin].supply > 0);
        bins.sort_by_cached_key(|&id| {
            let bin = &self.bins[id];
            (OrderedFloat(bin.unit_cost()), bin.measure)
        });
        bins
    }
}

/// Groups the part rows that are switched on and fit some stock.
fn group_parts(lot: &Lot) -> BTreeMap<Shape, Vec<usize>> {
    let rooms: Vec<Size> = lot
        .stock
        .iter()
        .map(|stock| lot.usable(stock).size())
        .collect();
    let mut groups: BTreeMap<Shape, Vec<usize>> = BTreeMap::new();
    for (row, part) in lot.parts.iter().enumerate() {
        let can_turn = part.rotate && part.size[Axis::X] != part.size[Axis::Y];
        // A part that can turn is laid lengthwise, so that 3 × 2 and 2 × 3 are one shape.
        let size = part.size.max(part.size.turned_if(can_turn));
        let fits = |&room: &Size| size.fits_in(room) || size.turned_if(can_turn).fits_in(room);
        if part.is_enabled() && rooms.iter().any(fits) {
            groups
                .entry(Shape { size, can_turn })
                .or_default()
                .push(row);
        }
    }
    groups
}

fn with_kerf(lot: &Lot, side: Length) -> u64 {
    (side + lot.kerf).0.max(0) as u64
}

/// The greatest common divisor of all the parts' sides, each with its kerf.
fn common_step<'a>(lot: &Lot, shapes: impl Iterator<Item = &'a Shape>) -> u64 {
    let mut step = 0;
    for shape in shapes {
        for &axis in lot.axes() {
            step = gcd(step, with_kerf(lot, shape.size[axis]));
        }
    }
    step.max(1)
}

fn span_of(lot: &Lot, size: Size, step: u64) -> Span {
    Pair::from_fn(|axis| {
        if lot.axes().contains(&axis) {
            with_kerf(lot, size[axis]) / step
        } else {
            1
        }
    })
}

fn bin_of(lot: &Lot, stock: &Stock, items: &[Item], step: u64) -> Bin {
    let span = span_of(lot, lot.usable(stock).size(), step);
    let fitting = items.iter().filter(|item| item.fits(span));
    let pieces: u64 = fitting.map(|item| item.demand).sum();
    Bin {
        span,
        cost: stock.cost,
        measure: Measure(stock.size.measure()),
        supply: pieces.min(stock.quantity.unwrap_or(u64::MAX)),
    }
}
