//! What is asked of one lot: its parts and rules, and the lengths that may be ordered.

use serde::{Deserialize, Serialize};

use super::AdviseMethod;
use crate::messages::{Argument, message};
use crate::model::{Axis, Currency, InputError, Length, Lot, Part, Stock, Unit};
use crate::solve::{Block, Problem};

/// The two ends, and the multiples of `step` between them.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub min: Length,
    pub max: Length,
    pub step: Length,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LotRequest {
    /// Its first bought row gives the width of every length.
    pub lot: Lot,
    /// Whether the lot's own stock counts. See [`AdviseOptions::use_stock`](super::AdviseOptions::use_stock).
    pub use_stock: bool,
    pub unit: Unit,
    /// A worker has no need of it.
    #[serde(skip)]
    pub currency: Currency,
    pub grid: Grid,
    /// The shortest length of the grid that holds every part that no owned stock holds. Only a second or third size can
    /// be shorter.
    pub shortest: Length,
    /// The shortest length of the grid that holds every part. Below it, a plan depends on there being enough owned stock.
    pub shortest_for_all: Length,
    pub sizes: usize,
    pub method: AdviseMethod,
}

impl Grid {
    /// From the longest.
    pub fn lengths(&self) -> impl Iterator<Item = Length> {
        std::iter::successors(Some(self.max), |&length| {
            (length > self.min).then(|| self.down(length - Length(1)))
        })
    }

    /// The shortest that is no shorter, or else the longest.
    pub fn up(&self, length: Length) -> Length {
        if length <= self.min {
            self.min
        } else {
            length.rounded_up(self.step).min(self.max)
        }
    }

    /// The longest that is no longer, or else the shortest.
    pub fn down(&self, length: Length) -> Length {
        if length >= self.max {
            self.max
        } else {
            length.rounded_down(self.step).max(self.min)
        }
    }
}

impl LotRequest {
    /// Whether several lengths may be ordered, and there are several to be had.
    pub fn allows_mixes(&self) -> bool {
        self.sizes > 1 && self.grid.min < self.grid.max
    }

    /// The owned rows that a plan may use.
    fn owned_stock(&self) -> impl Iterator<Item = &Stock> {
        self.lot.owned_stock().filter(|_| self.use_stock)
    }

    pub fn has_owned_stock(&self) -> bool {
        self.owned_stock().next().is_some()
    }

    /// Its bins are the lengths, and after them the owned rows. The longest length must be at least
    /// [`shortest`](Self::shortest). Every part then fits some bin, so items are numbered alike whatever the lengths.
    pub fn problem(&self, lengths: &[Length]) -> Problem {
        let mut lot = self.lot.with_lengths(lengths, self.unit);
        lot.stock.extend(self.owned_stock().cloned());
        Problem::new(&lot)
    }

    /// The length to probe first. It is sure to give a plan.
    pub fn middle(&self) -> Length {
        self.between(0.5).max(self.shortest_for_all)
    }

    /// What is left of an amount to be cut once all owned stock is filled, where one piece of a row takes `room`.
    fn beyond_owned(&self, amount: u128, room: impl Fn(&Stock) -> u128) -> u128 {
        self.owned_stock().fold(amount, |left, stock| {
            let quantity = stock.quantity.map_or(u128::MAX, u128::from);
            left.saturating_sub(room(stock).saturating_mul(quantity))
        })
    }

    /// The longest that will do as the only size and is no longer than `length`, which is in nanometres.
    pub fn at_most(&self, length: u128) -> Option<Length> {
        let length = Length(length.min(self.grid.max.0 as u128) as i64);
        (length >= self.shortest).then(|| self.grid.down(length))
    }

    /// The length that lies this share of the way from the shortest that will do to the longest.
    pub fn between(&self, share: f64) -> Length {
        self.grid
            .up(self.shortest + Length::nearest((self.grid.max - self.shortest).0 as f64 * share))
    }

    /// The shortest stock that holds a block of this many steps.
    pub fn holding(&self, problem: &Problem, steps: u64) -> Length {
        self.grid
            .up(Length(steps as i64 * problem.step.0) - self.lot.kerf + self.lot.trims(Axis::X))
    }

    pub fn holding_block(&self, problem: &Problem, block: &Block) -> Length {
        self.holding(problem, block.span(problem)[Axis::X])
    }

    /// For any length, the fewest boards to buy that have room for the parts' length or area.
    pub fn fewest_by_measure(&self) -> impl Fn(Length) -> u128 {
        let lot = &self.lot;
        let parts: u128 = lot
            .parts
            .iter()
            .map(|part| lot.measure_with_kerf(part.size) * u128::from(part.quantity))
            .sum();
        let parts = self.beyond_owned(parts, |stock| {
            lot.measure_with_kerf(lot.usable(stock).size())
        });
        let usable = lot.usable(lot.first_bought_stock()).size();
        move |length| {
            parts.div_ceil(lot.measure_with_kerf(usable.with(Axis::X, length - lot.trims(Axis::X))))
        }
    }

    /// The length or area of stock that is `total` long in all.
    pub fn material(&self, total: u128) -> f64 {
        self.lot.measure_number(
            total * self.lot.first_bought_stock().size[Axis::Y].0 as u128,
            self.unit,
        )
    }

    /// How long the bought stock would be in all if nothing were wasted.
    pub fn least_total(&self) -> u128 {
        let parts: u128 = self
            .lot
            .parts
            .iter()
            .map(|part| part.size.measure() * u128::from(part.quantity))
            .sum();
        let parts = self.beyond_owned(parts, |stock| stock.size.measure());
        parts.div_ceil(self.lot.first_bought_stock().size[Axis::Y].0 as u128)
    }
}

/// Whether some owned bar or sheet is large enough for the part.
pub fn fits_owned_stock(lot: &Lot, part: &Part) -> bool {
    lot.owned_stock().any(|stock| {
        let room = lot.usable(stock).size();
        part.size.fits_in(room) || part.size.turned_if(part.rotate).fits_in(room)
    })
}

/// The shortest stock that holds each part. Refuses a part that is too wide.
pub fn shortest_lengths(index: usize, lot: &Lot, unit: Unit) -> Result<Vec<Length>, InputError> {
    let width = lot.usable(lot.first_bought_stock()).size()[Axis::Y];
    let need = |(row, part): (usize, &Part)| {
        let ways = [part.size, part.size.turned_if(part.rotate)];
        let length = ways
            .into_iter()
            .filter(|size| size[Axis::Y] <= width)
            .map(|size| size[Axis::X])
            .min();
        length
            .map(|length| length + lot.trims(Axis::X))
            .ok_or_else(|| {
                let width = Argument::Figure(unit.with_symbol(width));
                let cause = message!(
                    "too-wide-for-any-length",
                    part = part.title(),
                    width = width
                );
                InputError::new(format!("lots[{index}].parts[{row}].width"), cause)
            })
    };
    if lot.pieces() == 0 {
        return Err(InputError::new(
            format!("lots[{index}].parts"),
            message!("no-parts"),
        ));
    }
    lot.parts
        .iter()
        .enumerate()
        .filter(|(_, part)| part.is_enabled())
        .map(need)
        .collect()
}
