//! The heart of every lower bound. Give each piece any worth at all, and let no bar or sheet hold more than a known
//! worth: then a plan must buy enough stock to cover the worth of the order. Lengths or areas as worths give the
//! classic bound, and the duals of the pattern LP give the best one.
//!
//! Worths are whole numbers and are added exactly, so an error in the LP's floats can only weaken a bound.

use crate::ordering::Ordered;
use num_integer::gcd;

/// Far more than a few float operations can be off by. Taken off a figure, it keeps a bound a bound.
pub const FLOAT_SLACK: f64 = 1e-14;
/// Keeps a float's rounding from cutting off a branch of a knapsack's search that could win.
pub const ROUNDING: f64 = 1.0 + 1e-12;

/// One kind of stock.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub cost: u128,
    /// The most that one can hold.
    pub worth: u128,
    pub least: u64,
    pub most: u64,
}

/// A lower bound on the cost of covering `need`, or `None` if all the stock does not. It is the cheapest total of whole
/// bars if `tries` are enough to find that, and otherwise the cost with fractions of bars, rounded up.
pub fn cheapest(offers: &[Offer], need: u128, tries: u64) -> Option<u128> {
    let total = |each: fn(&Offer) -> u128| {
        offers
            .iter()
            .map(|offer| each(offer) * u128::from(offer.least))
            .sum::<u128>()
    };
    let mut free: Vec<Offer> = offers
        .iter()
        .filter(|offer| offer.most > offer.least && offer.worth > 0)
        .copied()
        .collect();
    let step = free.iter().map(|offer| offer.cost).fold(0, gcd).max(1);
    free.iter_mut().for_each(|offer| {
        *offer = Offer {
            cost: offer.cost / step,
            least: 0,
            most: offer.most - offer.least,
            ..*offer
        }
    });
    free.order_by_key(|offer| (offer.cost as f64 / offer.worth as f64).to_bits());

    let need = need.saturating_sub(total(|offer| offer.worth));
    let floor = pour(&free, need)?;
    let mut search = Search {
        floor,
        best: u128::MAX,
        tries: if free.len() <= MOST_KINDS_SEARCHED {
            tries
        } else {
            0
        },
    };
    let steps = if search.branch(&free, need, 0) {
        search.best
    } else {
        floor
    };
    Some(total(|offer| offer.cost) + steps * step)
}

/// The worth of an order. `items` has each one's worth, true measure and demand.
pub fn need(items: impl Iterator<Item = (u128, u128, u64)>) -> u128 {
    items
        .map(|(worth, _, demand)| worth * u128::from(demand))
        .sum()
}

/// A lower bound on the length or area left out. `items` is as for [`need`].
pub fn shortfall(offers: &[Offer], items: impl Iterator<Item = (u128, u128, u64)> + Clone) -> u128 {
    let need = need(items.clone());
    let overflow = offers.iter().fold(need, |left, offer| {
        left.saturating_sub(offer.worth * u128::from(offer.most))
    });
    let wanted = items.filter(|&(_, _, demand)| demand > 0);
    // At best, what overflows is the pieces with the most worth to their size.
    let density = wanted
        .clone()
        .map(|(worth, measure, _)| measure as f64 / worth as f64)
        .fold(f64::MAX, f64::min);
    let step = wanted
        .clone()
        .map(|(_, measure, _)| measure)
        .fold(0, gcd)
        .max(1);
    let one_piece = wanted
        .map(|(_, measure, _)| measure)
        .min()
        .filter(|_| overflow > 0)
        .unwrap_or(0);
    (((overflow as f64 * density * (1.0 - FLOAT_SLACK)) as u128).div_ceil(step) * step)
        .max(one_piece)
}

const MOST_KINDS_SEARCHED: usize = 24;

/// Fills the cheapest room first, as if the pieces were liquid.
fn pour(offers: &[Offer], mut need: u128) -> Option<u128> {
    let (mut whole, mut fraction) = (0, 0.0);
    for offer in offers {
        let room = offer.worth * u128::from(offer.most);
        if room >= need {
            fraction = need as f64 / offer.worth as f64 * offer.cost as f64;
            need = 0;
            break;
        }
        whole += offer.cost * u128::from(offer.most);
        need -= room;
    }
    (need == 0).then(|| ((whole as f64 + fraction) * (1.0 - FLOAT_SLACK)).ceil() as u128)
}

struct Search {
    floor: u128,
    best: u128,
    tries: u64,
}

impl Search {
    /// Tries each count of the first offer, from the most that could help. Returns whether the tries were enough.
    fn branch(&mut self, offers: &[Offer], need: u128, spent: u128) -> bool {
        let Some((offer, others)) = offers.split_first().filter(|_| need > 0) else {
            self.best = self.best.min(spent);
            return true;
        };
        for count in (0..=need.div_ceil(offer.worth).min(offer.most.into())).rev() {
            if self.tries == 0 {
                return false;
            }
            self.tries -= 1;
            let (need, spent) = (
                need.saturating_sub(count * offer.worth),
                spent + count * offer.cost,
            );
            match pour(others, need).filter(|rest| spent + rest < self.best) {
                Some(_) if !self.branch(others, need, spent) => return false,
                // The other offers are dearer, so still fewer of this one cannot do better.
                None if need > 0 => break,
                _ if self.best <= self.floor => break,
                _ => {}
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::random::Random;

    fn by_trying_everything(offers: &[Offer], need: u128) -> Option<u128> {
        let Some((offer, others)) = offers.split_first() else {
            return (need == 0).then_some(0);
        };
        let with = |count: u128| {
            Some(
                count * offer.cost
                    + by_trying_everything(others, need.saturating_sub(count * offer.worth))?,
            )
        };
        (offer.least..=offer.most)
            .map(u128::from)
            .filter_map(with)
            .min()
    }

    #[test]
    fn the_cover_is_exact_with_enough_tries_and_never_too_high() {
        let mut random = Random::new(1, 0);
        let mut below = |count| random.below(count) as u64;
        for _ in 0..2000 {
            let offer = |_| {
                let least = below(2);
                Offer {
                    cost: (3 * below(20)).into(),
                    worth: below(30).into(),
                    least,
                    most: least + below(6),
                }
            };
            let offers: Vec<Offer> = (0..4).map(offer).collect();
            let need = below(200).into();
            let exact = by_trying_everything(&offers, need);
            assert_eq!(cheapest(&offers, need, u64::MAX), exact);
            assert!(cheapest(&offers, need, below(4)) <= exact);
        }
    }
}
