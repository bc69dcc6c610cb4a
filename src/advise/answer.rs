//! From a chart to advice, and to the checked plan of any point on it.

use super::Chart;
use super::chart::FittedPlan;
use crate::check::CheckError;
use crate::model::{Advice, FORMAT_VERSION, Length, Lot, LotAdvice, LotPlan, Status, Trial, Unit};
use crate::ordering::Ordered;
use crate::solve::{Bound, Layout, Solution, lot_plan};

/// A point of the chart, drawn up.
#[derive(PartialEq)]
pub struct Proposal {
    /// With the point's lengths as its stock.
    pub lot: Lot,
    pub plan: LotPlan,
    pub layouts: Vec<Layout>,
}

impl Chart {
    /// Each length that was probed or that a plan was shortened to, from the shortest, and then the mixes.
    pub fn trials(&self) -> Vec<Trial> {
        let mut lengths: Vec<Length> = self
            .soundings
            .keys()
            .chain(self.corners.keys())
            .copied()
            .collect();
        lengths.order();
        lengths.dedup();
        let trial = |lengths: &[Length], count: u64, total: u128| Trial {
            lengths: lengths
                .iter()
                .map(|&length| self.brief.unit.number(length))
                .collect(),
            count,
            material: self.brief.material(total),
        };
        let singles = lengths.into_iter().filter_map(|length| {
            let count = self.corner(length)?.count();
            Some(trial(
                &[length],
                count,
                length.0 as u128 * u128::from(count),
            ))
        });
        singles
            .chain(
                self.mixes
                    .values()
                    .map(|mix| trial(&mix.lengths, mix.count(), mix.total())),
            )
            .collect()
    }

    /// The plan for the lengths of one of the [trials](Self::trials). `index` is the lot's, for the error.
    pub fn proposal(
        &self,
        index: usize,
        lengths: &[Length],
    ) -> Option<Result<Proposal, CheckError>> {
        let (known, fewest): (&FittedPlan, u128) = match *lengths {
            [length] => (self.corner(length)?, self.fewest(length)),
            _ => (self.mixes.values().find(|mix| mix.lengths == lengths)?, 0),
        };
        let problem = self.brief.problem(lengths);
        let solution = Solution::new(&problem, known.solution.layouts.clone());
        let bound = Bound::by_measure(&problem).join(Bound {
            missing: 0,
            cost: fewest * problem.bins[0].cost,
        });
        let plan = lot_plan(
            index,
            &problem,
            &solution,
            bound,
            self.brief.method.name(),
            self.brief.unit,
        );
        Some(plan.map(|plan| Proposal {
            lot: problem.lot,
            plan,
            layouts: solution.layouts,
        }))
    }
}

/// The best so far, once every lot has a plan.
pub fn advice<'a>(
    charts: impl Iterator<Item = &'a Chart>,
    unit: Unit,
) -> Result<Option<Advice>, CheckError> {
    let advise = |(index, chart): (usize, &Chart)| {
        let best = chart.best()?;
        Some(
            chart
                .proposal(index, &best.lengths)?
                .map(|Proposal { plan, .. }| LotAdvice {
                    lengths: best
                        .lengths
                        .iter()
                        .map(|&length| unit.number(length))
                        .collect(),
                    material: plan.cost,
                    status: if chart.is_proven() {
                        Status::Optimal
                    } else {
                        Status::Feasible
                    },
                    plan,
                    tried: chart.trials(),
                }),
        )
    };
    let lots: Option<Result<Vec<LotAdvice>, CheckError>> = charts.enumerate().map(advise).collect();
    Ok(lots.transpose()?.map(|lots| Advice {
        version: FORMAT_VERSION,
        unit,
        lots,
    }))
}
