//! Which stock length to order, exactly as its JSON has it. Lengths are numbers in the job's unit.

use serde::Serialize;

use super::json::{plain_number, plain_numbers};
use super::{Axis, Cost, FORMAT_VERSION, Job, Length, Lot, LotPlan, Plan, Status, Stock, Unit};

/// The stock length to order for each lot of a job.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Advice {
    /// The version of the format.
    pub version: u64,
    /// The job's unit.
    pub unit: Unit,
    /// One for each lot of the job, in its order.
    pub lots: Vec<LotAdvice>,
}

/// The stock length to order for one material.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LotAdvice {
    /// One or, if more sizes were allowed and they save anything, several. The longest is first.
    #[serde(serialize_with = "plain_numbers")]
    pub lengths: Vec<f64>,
    /// The length or area to be bought.
    #[serde(serialize_with = "plain_number")]
    pub material: f64,
    /// Whether it is proven that no choice in the range takes less.
    pub status: Status,
    /// Its `stock` indices point into `lengths`. That stock has no prices, so its cost is the material.
    pub plan: LotPlan,
    /// Each length that was tried, from the shortest, and then the best of two sizes and of three.
    pub tried: Vec<Trial>,
}

/// The best that is known with some stock lengths.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Trial {
    /// The longest is first.
    #[serde(serialize_with = "plain_numbers")]
    pub lengths: Vec<f64>,
    /// The bars or sheets that it takes.
    pub count: u64,
    /// Their length or area.
    #[serde(serialize_with = "plain_number")]
    pub material: f64,
}

impl Advice {
    /// The advice file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("advice holds nothing that JSON cannot") + "\n"
    }

    /// The job that this is advice for, with the advised stock in place of its own, and the plan for that job. They are
    /// what [`check`](crate::check) and the [exports](crate::export) take.
    pub fn apply(&self, job: &Job) -> (Job, Plan) {
        let restocked = |(lot, advice): (&Lot, &LotAdvice)| {
            let lengths: Vec<Length> = advice
                .lengths
                .iter()
                .map(|&length| self.unit.length(length))
                .collect();
            lot.with_lengths(&lengths, self.unit)
        };
        let lots = job.lots.iter().zip(&self.lots).map(restocked).collect();
        let plans = self.lots.iter().map(|advice| advice.plan.clone()).collect();
        (
            Job {
                name: job.name.clone(),
                lots,
                ..*job
            },
            Plan {
                version: FORMAT_VERSION,
                unit: self.unit,
                lots: plans,
            },
        )
    }
}

impl Lot {
    /// The row that advice takes its width and price from. An offcut's width is not what a supplier sells, so an owned
    /// row serves only where none is bought. A valid lot has a row that is not switched off.
    pub fn first_bought_stock(&self) -> &Stock {
        self.stock
            .iter()
            .min_by_key(|stock| (!stock.is_enabled(), stock.owned))
            .unwrap_or(&self.stock[0])
    }

    /// The owned rows that are not switched off.
    pub fn owned_stock(&self) -> impl Iterator<Item = &Stock> {
        self.stock
            .iter()
            .filter(|stock| stock.owned && stock.is_enabled())
    }

    /// With any number of each length as its only stock, as wide as its first bought row, and with no prices.
    pub fn with_lengths(&self, lengths: &[Length], unit: Unit) -> Self {
        let stock = |&length: &Length| {
            let size = self.first_bought_stock().size.with(Axis::X, length);
            Stock {
                size,
                size_text: self.format_size(size, unit),
                cost: Cost(size.measure()),
                ..Stock::default()
            }
        };
        Self {
            priced: false,
            stock: lengths.iter().map(stock).collect(),
            ..self.clone()
        }
    }
}
