//! The shopping list for a shop's cart, with the supplier's product codes.

use serde::Serialize;

use crate::bill::{Charge, ChargeKind};
use crate::draw::LotView;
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
    /// Lists what a checked plan takes. `job` is `file` once validated; both are needed, as only
    /// the file has the product codes.
    pub fn new(file: &JobFile, job: &Job, plan: &Plan, locale: &Locale) -> Self {
        let mut lines = Vec::new();
        for (view, lot) in LotView::all(job, plan, locale).iter().zip(&file.lots) {
            for charge in view.bill().charges() {
                lines.push(line(view, lot, &charge));
            }
        }
        let costs = lines.iter().filter_map(|line| line.cost);
        let total = job.currency.rounded(costs.sum());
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

fn line(view: &LotView, file: &LotFile, charge: &Charge) -> ShoppingLine {
    let (item, code) = match charge.kind {
        ChargeKind::Bought(row) => (ShoppingItem::Buy, &file.stock[row].code),
        ChargeKind::Owned(row) => (ShoppingItem::Owned, &file.stock[row].code),
        ChargeKind::Band(band) => (ShoppingItem::Banding, &file.bands[band].code),
        ChargeKind::Cuts => (ShoppingItem::Cutting, &file.prices.cut_code),
        ChargeKind::CutLength => (ShoppingItem::Cutting, &file.prices.cut_length_code),
    };
    let size = match charge.kind {
        ChargeKind::Bought(row) | ChargeKind::Owned(row) => Some(Extent::new(
            view.lot.stock[row].size,
            view.lot.kind,
            view.unit,
        )),
        ChargeKind::Band(_) | ChargeKind::Cuts | ChargeKind::CutLength => None,
    };
    ShoppingLine {
        lot: view.index,
        material: file.name.clone(),
        item,
        code: code.clone(),
        quantity: charge.rounded_quantity(),
        title: view.charge_title(charge),
        size,
        per: charge.per,
        price: charge.price,
        cost: charge.cost,
    }
}
