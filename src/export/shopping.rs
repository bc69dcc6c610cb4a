//! The shopping list for a shop's cart, with the supplier's product codes.

use serde::Serialize;

use crate::draw::{Charge, Item, LotView};
use crate::messages::Locale;
use crate::model::{
    Extent, Job, JobFile, LotFile, Per, Plan, Unit, plain_number, plain_optional_number,
};

/// All that a plan takes: stock, banding and cutting.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ShoppingList {
    /// Of the sizes.
    unit: Unit,
    /// Empty if the job names none.
    currency: String,
    /// Of the lines that have a cost, in whole cents.
    #[serde(serialize_with = "plain_number")]
    total: f64,
    lines: Vec<ShoppingLine>,
}

/// One product.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct ShoppingLine {
    /// An index into the job's lots.
    lot: usize,
    /// The lot's name.
    material: String,
    item: ShoppingItem,
    /// The supplier's product code, or empty.
    code: String,
    /// For people, in the planner's language.
    title: String,
    /// Of a bar or sheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    size: Option<Extent>,
    /// A count or, with `per`, a length.
    #[serde(serialize_with = "plain_number")]
    quantity: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    per: Option<Per>,
    /// Of one, where there is a price.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none"
    )]
    price: Option<f64>,
    /// Of all.
    #[serde(
        serialize_with = "plain_optional_number",
        skip_serializing_if = "Option::is_none"
    )]
    cost: Option<f64>,
}

/// Stock is either to buy or owned.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
enum ShoppingItem {
    Buy,
    Owned,
    Banding,
    Cutting,
}

impl ShoppingList {
    /// `job` is `file` once validated, and `plan` has passed the checker.
    pub fn new(file: &JobFile, job: &Job, plan: &Plan, locale: &Locale) -> Self {
        let mut lines = Vec::new();
        for (view, lot) in LotView::all(job, plan, locale).iter().zip(&file.lots) {
            lines.extend(
                view.charges()
                    .into_iter()
                    .map(|charge| line(view, lot, charge)),
            );
        }
        let total = job
            .currency
            .rounded(lines.iter().filter_map(|line| line.cost).sum());
        Self {
            unit: job.unit,
            currency: job.currency.code().to_owned(),
            total,
            lines,
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a shopping list holds nothing that JSON cannot") + "\n"
    }
}

fn line(view: &LotView, file: &LotFile, charge: Charge) -> ShoppingLine {
    let size = |row: usize| {
        Some(Extent::new(
            view.lot.stock[row].size,
            view.lot.kind,
            view.unit,
        ))
    };
    let (item, code, size) = match charge.item {
        Item::Stock(row) => (ShoppingItem::Buy, &file.stock[row].code, size(row)),
        Item::Owned(row) => (ShoppingItem::Owned, &file.stock[row].code, size(row)),
        Item::Band(row) => (ShoppingItem::Banding, &file.bands[row].code, None),
        Item::Cutting if charge.per.is_some() => {
            (ShoppingItem::Cutting, &file.prices.cut_length_code, None)
        }
        Item::Cutting => (ShoppingItem::Cutting, &file.prices.cut_code, None),
    };
    ShoppingLine {
        lot: view.index,
        material: file.name.clone(),
        item,
        code: code.clone(),
        quantity: charge.rounded_quantity(),
        title: charge.title,
        size,
        per: charge.per,
        price: charge.price,
        cost: charge.cost,
    }
}
