//! A lot as the solvers see it: items to pack into bins, with no kerf or trim left to think of.
//!
//! One kerf is added to every part and to the trimmed stock, so pieces may simply touch. Parts of one size are merged,
//! and all sizes are divided by the parts' greatest common divisor, which the stock is rounded down to.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use num_integer::gcd;

use crate::model::{Axis, FirstCut, Kind, Length, Lot, Pair, Size};
use crate::ordering::Ordered;

/// A size in the problem's own steps, kerf included. On a bar, y is 1.
pub type Span = Pair<u64>;

impl Span {
    pub fn area(self) -> u128 {
        u128::from(self[Axis::X]) * u128::from(self[Axis::Y])
    }

    /// For heuristics, where speed counts and the last digit does not.
    pub fn rough_area(self) -> f64 {
        self[Axis::X] as i64 as f64 * self[Axis::Y] as i64 as f64
    }
}

/// Keeps cut trees shallow enough for recursion. No saw, and no search, gains from more.
pub const DEEPEST_STAGE: u64 = 48;

/// A method that builds a plan pattern by pattern tries this many of the cheapest kinds of stock for each.
pub const STOCK_CHOICES: usize = 6;

#[derive(Debug)]
pub struct Problem {
    pub lot: Lot,
    /// Largest first. Parts that fit no stock have no item.
    pub items: Vec<Item>,
    /// One for each stock row, in the same order.
    pub bins: Vec<Bin>,
    /// The true length of one step of a [`Span`].
    pub step: Length,
    pub stages: u32,
    /// The axes that the first stage may divide.
    pub first_axes: &'static [Axis],
}

#[derive(Debug)]
pub struct Item {
    pub span: Span,
    /// The true size, lying as `span` does.
    pub size: Size,
    /// Whether it may be turned, and is not square.
    pub turns: bool,
    pub demand: u64,
    /// The true length or area: what is lost for each copy left out.
    pub measure: u128,
    /// The part rows merged here.
    pub parts: Vec<usize>,
}

#[derive(Debug)]
pub struct Bin {
    pub span: Span,
    pub cost: u128,
    /// The true length or area.
    pub measure: u128,
    /// No more than could ever be used, so 0 if no item fits.
    pub supply: u64,
}

impl Item {
    pub fn length(&self) -> u64 {
        self.span[Axis::X]
    }

    /// Each way it may lie, with whether that is turned.
    pub fn orientations(&self) -> impl Iterator<Item = (Span, bool)> + use<> {
        let both = [(self.span, false), (self.span.turned_if(true), true)];
        both.into_iter().take(1 + usize::from(self.turns))
    }

    pub fn fits(&self, room: Span) -> bool {
        self.span.fits_in(room) || self.turns && self.span.turned_if(true).fits_in(room)
    }
}

impl Bin {
    pub fn length(&self) -> u64 {
        self.span[Axis::X]
    }

    /// The cost of a unit of its room.
    pub fn rate(&self) -> f64 {
        self.cost as f64 / self.span.rough_area()
    }

    /// How well it is spent on pieces of `measure` in all: for its cost, then for its material. More is better. The
    /// two ratios are given as their bits, which sort as they do.
    pub fn economy(&self, measure: u128) -> (u64, u64) {
        let ratio = |whole: u128| (measure as f64 / whole as f64).to_bits();
        (ratio(self.cost), ratio(self.measure))
    }

    /// Orders bins as plans are ordered: by cost, then by material.
    pub fn expense(&self) -> (u128, u128) {
        (self.cost, self.measure)
    }
}

impl Problem {
    pub fn new(lot: &Lot) -> Self {
        let rooms: Vec<Size> = lot
            .stock
            .iter()
            .map(|stock| lot.usable(stock).size())
            .collect();
        let mut groups: BTreeMap<(Size, bool), Vec<usize>> = BTreeMap::new();
        for (index, part) in lot
            .parts
            .iter()
            .enumerate()
            .filter(|(_, part)| part.is_enabled())
        {
            let turns = part.rotate && part.size[Axis::X] != part.size[Axis::Y];
            let size = part.size.max(part.size.turned_if(turns));
            if rooms
                .iter()
                .any(|&room| size.fits_in(room) || size.turned_if(turns).fits_in(room))
            {
                groups.entry((size, turns)).or_default().push(index);
            }
        }

        let with_kerf = |size: Size, axis: Axis| (size[axis] + lot.kerf).0.max(0) as u64;
        let sides = groups
            .keys()
            .flat_map(|&(size, _)| lot.axes().iter().map(move |&axis| with_kerf(size, axis)));
        let step = sides.fold(0, gcd).max(1);
        let span = |size| {
            Pair::from_fn(|axis| {
                if lot.axes().contains(&axis) {
                    with_kerf(size, axis) / step
                } else {
                    1
                }
            })
        };

        let item = |((size, turns), parts): ((Size, bool), Vec<usize>)| {
            let demand = parts.iter().map(|&part| lot.parts[part].quantity).sum();
            Item {
                span: span(size),
                size,
                turns,
                demand,
                measure: size.measure(),
                parts,
            }
        };
        let mut items: Vec<Item> = groups.into_iter().map(item).collect();
        items.order_by_key(|item| Reverse((item.span.area(), item.span)));

        let bins = lot.stock.iter().zip(rooms).map(|(stock, room)| {
            let span = span(room);
            let pieces: u64 = items
                .iter()
                .filter(|item| item.fits(span))
                .map(|item| item.demand)
                .sum();
            let supply = stock
                .quantity
                .map_or(pieces, |quantity| quantity.min(pieces));
            Bin {
                span,
                cost: stock.cost.0,
                measure: stock.size.measure(),
                supply,
            }
        });
        let (stages, first_axes): (u64, &[Axis]) = match (lot.kind, lot.first_cut) {
            (Kind::Linear, _) => (1, &[Axis::X]),
            (Kind::Sheet, FirstCut::Cross) => (DEEPEST_STAGE, &[Axis::X]),
            (Kind::Sheet, FirstCut::Rip) => (DEEPEST_STAGE, &[Axis::Y]),
            (Kind::Sheet, FirstCut::Any) => (DEEPEST_STAGE, &[Axis::Y, Axis::X]),
        };
        let stages = stages.min(lot.max_stages.unwrap_or(u64::MAX)) as u32;
        Self {
            lot: lot.clone(),
            bins: bins.collect(),
            items,
            step: Length(step as i64),
            stages,
            first_axes,
        }
    }

    /// The [rough area](Span::rough_area) of the largest bin.
    pub fn largest_room(&self) -> f64 {
        self.bins
            .iter()
            .map(|bin| bin.span.rough_area())
            .fold(1.0, f64::max)
    }

    pub fn largest_measure(&self) -> u128 {
        self.bins.iter().map(|bin| bin.measure).max().unwrap_or(1)
    }

    /// No piece is smaller along either axis, however it is turned.
    pub fn least_span(&self) -> Span {
        let spans = || {
            self.items
                .iter()
                .flat_map(Item::orientations)
                .map(|(span, _)| span)
        };
        Pair::from_fn(|axis| spans().map(|span| span[axis]).min().unwrap_or(1))
    }

    /// Whether the saw sets no limit on them.
    pub fn allows_any_stages(&self) -> bool {
        u64::from(self.stages) == DEEPEST_STAGE
    }

    pub fn demands(&self) -> Vec<u64> {
        self.items.iter().map(|item| item.demand).collect()
    }

    pub fn supplies(&self) -> Vec<u64> {
        self.bins.iter().map(|bin| bin.supply).collect()
    }

    pub fn pieces(&self) -> u64 {
        self.items.iter().map(|item| item.demand).sum()
    }

    /// The item of each piece, largest first. Only for methods with a limit on pieces.
    pub fn piece_items(&self) -> Vec<usize> {
        self.items
            .iter()
            .enumerate()
            .flat_map(|(index, item)| std::iter::repeat_n(index, item.demand as usize))
            .collect()
    }

    /// The true length or area of everything ordered that fits.
    pub fn measure(&self) -> u128 {
        self.items
            .iter()
            .map(|item| item.measure * u128::from(item.demand))
            .sum()
    }

    /// A remainder at least this long and wide is of use. With no `minOffcut`, that is one as broad as some part.
    pub fn useful_remainder(&self) -> Length {
        match self.lot.min_offcut {
            Length::ZERO => self
                .items
                .iter()
                .map(|item| self.lot.narrowest(item.size))
                .min()
                .unwrap_or_default(),
            given => given,
        }
    }

    /// The bins that hold any item, the cheapest room first and at equal rates the smallest.
    pub fn bins_by_rate(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.bins.len())
            .filter(|&bin| self.bins[bin].supply > 0)
            .collect();
        // The bits of non-negative floats sort as the floats do.
        order.order_by_key(|&bin| (self.bins[bin].rate().to_bits(), self.bins[bin].measure));
        order
    }
}
