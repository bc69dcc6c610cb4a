//! Which stock length to order, exactly as its JSON has it. Lengths are numbers in the job's unit.

use serde::Serialize;

use super::json::{plain_number, plain_numbers, plain_optional_number};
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
    /// There is advice for each lot, in the job's order.
    pub lots: Vec<LotAdvice>,
}

/// The stock length to order for one material.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LotAdvice {
    /// The lengths to order, the longest first. There are several only if more sizes were allowed
    /// and they save something.
    #[serde(serialize_with = "plain_numbers")]
    pub lengths: Vec<f64>,
    /// The length or area to be bought.
    #[serde(serialize_with = "plain_number")]
    pub material: f64,
    /// Whether it is proven that no choice in the range takes less.
    pub status: Status,
    /// The plan for those lengths. Its `stock` indices point into `lengths` and, with a
    /// `comparison`, on into the lot's owned rows that are switched on. That stock has no prices,
    /// so its cost is the material.
    pub plan: LotPlan,
    /// Each length that was tried, from the shortest, and then the best of two sizes and of three.
    pub tried: Vec<Trial>,
    /// The comparison with the present stock. It is there only if the job's own stock was asked to
    /// count.
    #[serde(skip_serializing_if = "Option::is_none", default)]
    pub comparison: Option<Comparison>,
}

/// Advised lengths beside the stock that a lot has now. Owned stock is used on both sides, and is
/// not bought.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Comparison {
    /// Whether to keep the present stock, as the advised lengths would be no gain.
    pub keep: bool,
    /// The price of each advised length, in proportion to that of the first bought stock. The list
    /// is empty if the lot has no prices.
    #[serde(serialize_with = "plain_numbers")]
    pub prices: Vec<f64>,
    /// What the advised plan costs at those prices, with banding and cutting.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub total: Option<f64>,
    /// What the present plan costs, with banding and cutting.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none",
        default
    )]
    pub present_total: Option<f64>,
    /// The length or area that the present plan buys.
    #[serde(serialize_with = "plain_number")]
    pub present_material: f64,
    /// The plan on the lot's own stock. If it leaves parts unplaced, its figures are for less than
    /// the whole order.
    pub present_plan: LotPlan,
}

/// The best that is known with some stock lengths.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Trial {
    /// The stock lengths, the longest first.
    #[serde(serialize_with = "plain_numbers")]
    pub lengths: Vec<f64>,
    /// The number of bars or sheets that are bought.
    pub count: u64,
    /// Their length or area.
    #[serde(serialize_with = "plain_number")]
    pub material: f64,
}

impl Advice {
    /// Writes the advice as a JSON file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("advice holds nothing that JSON cannot") + "\n"
    }

    /// Returns the job that this is advice for, with the advised stock in place of its own, and the
    /// plan for that job. They are what [`check`](crate::check()) and the [exports](crate::export)
    /// take. A lot that is advised to keep its stock keeps it.
    pub fn apply(&self, job: &Job) -> (Job, Plan) {
        let apply = |(lot, advice): (&Lot, &LotAdvice)| match &advice.comparison {
            Some(comparison) if comparison.keep => (lot.clone(), comparison.present_plan.clone()),
            _ => (advice.restocked(lot, self.unit), advice.plan.clone()),
        };
        let (lots, plans) = job.lots.iter().zip(&self.lots).map(apply).unzip();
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

impl LotAdvice {
    /// The lot with the stock that [`plan`](Self::plan) is for.
    pub(crate) fn restocked(&self, lot: &Lot, unit: Unit) -> Lot {
        let lengths = self.lengths.iter().map(|&length| unit.length(length));
        let mut restocked = lot.with_lengths(&lengths.collect::<Vec<_>>(), unit);
        if self.comparison.is_some() {
            restocked.stock.extend(lot.owned_stock().cloned());
        }
        restocked
    }
}

impl Lot {
    /// The row that advice takes its width and price from. An offcut's width is not what a supplier
    /// sells, so an owned row serves only where none is bought. A valid lot has a row that is not
    /// switched off.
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

    /// Returns the lot with any number of each length as its only stock. That stock is as wide as
    /// the first bought row, and has no prices.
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
