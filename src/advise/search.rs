//! `search`, the paper's Method 2: bisection on the total area, with `auto` as the optimiser for each length.
//!
//! The width is fixed, so the paper's areas are total lengths here.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::lot_request::LotRequest;
use super::survey::{NO_PLAN, Patience, Survey};
use crate::model::{Length, Lot, Part};
use crate::solve::Random;

/// The paper's ε: it stops once the two limits on the area are this near. Tuning shortens by the same share, its δ.
const PERCENT: u128 = 100;
/// Tuning bisects down to this part of the length.
const FINEST_TUNING: i64 = 1_000;
/// The optimiser's time for each length.
const GLANCES_PER_RUN: u64 = 4;
/// An order with more part rows and more pieces than these is searched by its large parts.
const LARGE_ORDER: (usize, u64) = (20, 200);
/// The large parts are this many thirds of the area.
const LARGE_THIRDS: u128 = 2;
/// This many of their best lengths are confirmed with the whole order.
const CONFIRMED: usize = 5;

struct Optimiser<'a> {
    survey: &'a Survey,
    random: &'a mut Random,
    /// The boards that each run took.
    runs: BTreeMap<Length, u128>,
}

pub async fn search(survey: &Survey, random: &mut Random) {
    survey
        .probe(&[survey.request.middle()], Patience::Until(0), random)
        .await;
    let Some(lot) = large_parts(&survey.request.lot) else {
        return Optimiser {
            survey,
            random,
            runs: BTreeMap::new(),
        }
        .bisect()
        .await;
    };
    let trial = Survey::new(
        LotRequest {
            lot,
            sizes: 1,
            ..LotRequest::clone(&survey.request)
        },
        survey.lane,
        Rc::clone(&survey.meter),
    );
    Optimiser {
        survey: &trial,
        random,
        runs: BTreeMap::new(),
    }
    .bisect()
    .await;
    let mut found: Vec<(u128, Length)> = trial
        .curve()
        .corners
        .iter()
        .map(|(&length, plan)| (plan.total(), length))
        .collect();
    found.sort();

    let (mut whole, mut confirmed) = (
        Optimiser {
            survey,
            random,
            runs: BTreeMap::new(),
        },
        Vec::new(),
    );
    for (_, length) in found.into_iter().take(CONFIRMED) {
        let length = length.max(survey.request.shortest);
        confirmed.push((whole.boards(length).await * length.0 as u128, length));
    }
    if let Some((_, length)) = confirmed.into_iter().min() {
        whole.tune(length).await;
    }
}

/// The lot with only the rows that take the most area, if it is a large one.
fn large_parts(lot: &Lot) -> Option<Lot> {
    let area = |part: &Part| part.size.measure() * u128::from(part.quantity);
    let mut parts = lot.parts.clone();
    parts.sort_by_key(|part| Reverse(area(part)));
    let mut wanted = parts.iter().map(area).sum::<u128>() / 3 * LARGE_THIRDS;
    parts.retain(|part| {
        let is_kept = wanted > 0;
        wanted = wanted.saturating_sub(area(part));
        is_kept
    });
    (lot.parts.len() > LARGE_ORDER.0 && lot.pieces() > LARGE_ORDER.1).then(|| Lot {
        parts,
        ..lot.clone()
    })
}

impl Optimiser<'_> {
    async fn bisect(&mut self) {
        let request = &self.survey.request;
        let middle = request.middle();
        let (mut lower, mut upper) = (
            request.least_total(),
            self.boards(middle).await * middle.0 as u128,
        );
        let mut is_tuned = false;
        while upper.saturating_sub(lower) > (upper / PERCENT).max(1) {
            let goal = lower.midpoint(upper);
            match self.first_below(goal, upper).await {
                Some(length) => (upper, is_tuned) = (self.tune(length).await, true),
                None => lower = goal,
            }
        }
        if !is_tuned {
            self.tune(middle).await;
        }
    }

    /// Of the lengths at which a whole number of boards make `goal`, the longest that takes less than `upper`.
    async fn first_below(&mut self, goal: u128, upper: u128) -> Option<Length> {
        let request = &self.survey.request;
        let mut count = goal.div_ceil(request.grid.max.0 as u128);
        loop {
            let length = request.at_most(goal / count)?;
            if self.boards(length).await * (length.0 as u128) < upper {
                return Some(length);
            }
            count = goal / length.0 as u128 + 1;
        }
    }

    /// Shortens the boards for as long as no more of them are needed. Returns their total.
    async fn tune(&mut self, mut length: Length) -> u128 {
        let request = &self.survey.request;
        let (mut count, mut too_short) = (self.boards(length).await, None::<Length>);
        loop {
            let next = match too_short {
                None => Length(length.0 - length.0 / PERCENT as i64 - 1).max(request.shortest),
                Some(short) if (length - short).0 > length.0 / FINEST_TUNING => {
                    Length(short.0.midpoint(length.0))
                }
                Some(_) => length,
            };
            let next = request.grid.down(next);
            if next == length || Some(next) == too_short {
                return count * length.0 as u128;
            }
            match self.boards(next).await {
                boards if boards <= count => (count, length) = (boards, next),
                _ => too_short = Some(next),
            }
        }
    }

    /// Between two runs that took as many boards as each other, which the paper calls a solution interval, none is made.
    async fn boards(&mut self, length: Length) -> u128 {
        let neighbours = [
            self.runs.range(..=length).next_back(),
            self.runs.range(length..).next(),
        ];
        if let [Some((_, &below)), Some((_, &above))] = neighbours
            && below == above
        {
            self.survey.meter.spend(100).await;
            return below;
        }
        let patience = Patience::Until(GLANCES_PER_RUN * self.survey.glance());
        let count = self
            .survey
            .probe(&[length], patience, self.random)
            .await
            .map_or(NO_PLAN, |plan| plan.count().into());
        self.runs.insert(length, count);
        count
    }
}
