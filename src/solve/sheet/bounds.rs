//! Bounds from dual feasible functions (Fekete and Schepers; Carlier, Clautiaux and Moukrim).
//!
//! Such a function rounds lengths up or down so that any which fit side by side still do. With one for each axis, the
//! rounded areas on a sheet still add up to no more than the sheet, so the area bound holds for them too. Rounding
//! everything over half up and the rest down, for one, counts the large parts that cannot share a sheet.

use std::collections::BTreeSet;

use crate::model::Axis;
use crate::solve::bound;
use crate::solve::context::Context;
use crate::solve::cover::FLOAT_SLACK;
use crate::solve::problem::{Problem, Span};

/// The worth of the largest sheet.
const WHOLE: f64 = (1_u64 << 44) as f64;
/// Pairs of roundings, times the ways that an item lies on some sheet.
const MOST_PRODUCTS: usize = 10_000_000;
const MOST_THRESHOLDS: usize = 50;
const MOST_PARTS: u64 = 6;

#[derive(Clone, Copy)]
enum Rounding {
    /// Lengths below this count for nothing, and those that leave less than it count as the whole.
    Extremes(u64),
    /// Lengths count in whole multiples of this: down below half, and up above it.
    Multiples(u64),
    /// Lengths count in whole parts, of which the sheet has this many.
    Parts(u64),
}

impl Rounding {
    /// The share of `whole` that `length` counts for.
    fn share(self, length: u64, whole: u64) -> f64 {
        let ratio = |part: u64, whole: u64| part as f64 / whole as f64;
        match self {
            Self::Extremes(least) | Self::Multiples(least) if 2 * least > whole + 1 => {
                ratio(length, whole)
            }
            Self::Extremes(least) if length < least => 0.0,
            Self::Extremes(least) if whole - length < least => 1.0,
            Self::Multiples(_) if 2 * length == whole => 0.5,
            Self::Multiples(step) if 2 * length < whole => ratio(length / step, whole / step),
            Self::Multiples(step) => ratio(whole / step - (whole - length) / step, whole / step),
            Self::Parts(parts) if !(length * (parts + 1)).is_multiple_of(whole) => {
                ratio(length * (parts + 1) / whole, parts)
            }
            Self::Extremes(_) | Self::Parts(_) => ratio(length, whole),
        }
    }
}

/// An item as it lies on some sheet.
struct Placing {
    item: usize,
    span: Span,
    bin: usize,
}

/// Ends when every pair of roundings has been tried.
pub async fn search(context: &Context) {
    let problem = &*context.problem;
    let bins = problem.bins_by_rate();
    if 2 * problem.items.len() * bins.len() > MOST_PRODUCTS / 100 {
        return;
    }
    let mut placings = Vec::new();
    for (item, details) in problem.items.iter().enumerate() {
        let each = bins.iter().flat_map(|&bin| {
            details
                .orientations()
                .map(move |(span, _)| Placing { item, span, bin })
        });
        placings
            .extend(each.filter(|placing| placing.span.fits_in(problem.bins[placing.bin].span)));
    }
    let largest = problem.largest_room();
    let ceiling = |bin: usize| (problem.bins[bin].span.rough_area() / largest * WHOLE).ceil();

    let roundings = roundings(problem, &placings);
    let mut shares = [Vec::new(), Vec::new()];
    for (axis, rounding) in Axis::BOTH
        .into_iter()
        .flat_map(|axis| roundings.iter().map(move |rounding| (axis, rounding)))
    {
        let share = |placing: &Placing| {
            rounding.share(placing.span[axis], problem.bins[placing.bin].span[axis])
        };
        shares[axis as usize].push(placings.iter().map(share).collect::<Vec<f64>>());
        context.spend(10 * placings.len() as u64).await;
    }

    let [along, across] = &shares;
    let ceilings: Vec<f64> = placings
        .iter()
        .map(|placing| ceiling(placing.bin) * (1.0 - FLOAT_SLACK))
        .collect();
    let (mut worths, mut most) = (vec![0.0; problem.items.len()], 0.0);
    for (one, other) in
        (0..roundings.len()).flat_map(|one| (0..roundings.len()).map(move |other| (one, other)))
    {
        // A piece that may turn counts as it is least. The mean of a pair and its reverse leaves it no such way out.
        let mixtures: &[f64] = if one < other && placings.len() > worths.len() {
            &[0.0, 0.5]
        } else {
            &[0.0]
        };
        for reverse in mixtures {
            worths.fill(WHOLE);
            for (index, placing) in placings.iter().enumerate() {
                let share = (1.0 - reverse) * along[one][index] * across[other][index]
                    + reverse * along[other][index] * across[one][index];
                worths[placing.item] = worths[placing.item].min(share * ceilings[index]);
            }
            let total: f64 = worths
                .iter()
                .zip(&problem.items)
                .map(|(worth, item)| worth * item.demand as f64)
                .sum();
            if total > most {
                most = total;
                context.prove(bound::by_worth(
                    problem,
                    |item| worths[item] as u128,
                    |bin| ceiling(bin) as u128,
                ));
                context.charge(1_000 + 100 * worths.len() as u64);
            }
            context.spend(3 * placings.len() as u64 + 20).await;
        }
    }
}

/// As many as there is time for. The first rounds nothing.
fn roundings(problem: &Problem, placings: &[Placing]) -> Vec<Rounding> {
    let mut thresholds = BTreeSet::new();
    for (placing, axis) in placings
        .iter()
        .flat_map(|placing| Axis::BOTH.map(|axis| (placing, axis)))
    {
        let (length, whole) = (placing.span[axis], problem.bins[placing.bin].span[axis]);
        thresholds.insert(length.min(whole - length + 1));
    }
    let most = ((MOST_PRODUCTS / placings.len().max(1)).isqrt() / 2).clamp(1, MOST_THRESHOLDS);
    let stride = thresholds.len().div_ceil(most).max(1);
    let thresholds = thresholds.into_iter().rev().step_by(stride);
    let by_threshold =
        thresholds.flat_map(|least| [Rounding::Extremes(least), Rounding::Multiples(least)]);
    [Rounding::Extremes(0)]
        .into_iter()
        .chain((1..=MOST_PARTS).map(Rounding::Parts))
        .chain(by_threshold)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The most that lengths which fit in `whole` together can count for.
    fn fullest(rounding: Rounding, whole: u64) -> f64 {
        let mut most = vec![0.0];
        for room in 1..=whole {
            let with = |length: u64| rounding.share(length, whole) + most[(room - length) as usize];
            most.push((1..=room).map(with).fold(0.0, f64::max));
        }
        most[whole as usize]
    }

    #[test]
    fn lengths_that_fit_together_still_do_when_rounded() {
        for (whole, figure) in
            (1..=40).flat_map(|whole| (1..=45).map(move |figure| (whole, figure)))
        {
            for rounding in [
                Rounding::Extremes(figure),
                Rounding::Multiples(figure),
                Rounding::Parts(figure),
            ] {
                assert!(
                    (fullest(rounding, whole) - 1.0).abs() < 1e-12,
                    "{figure} in {whole}"
                );
            }
        }
    }
}
