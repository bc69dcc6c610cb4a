//! Says which of a job's fields a search depends on.
//!
//! Every struct here is written out in full, with no `..`. A new field of a job, a lot, a part or a
//! stock row therefore fails to compile until someone has decided what it means for a plan.

use super::{Banding, Currency, Job, Lot, Part, Prices, Stock};

impl Job {
    /// Returns the job with only what a search depends on. A plan for that is a plan for the job
    /// under any names, references, notes, thickness, banding and prices for cutting.
    pub(crate) fn without_names(&self) -> Self {
        Self {
            name: String::new(),
            unit: self.unit,
            currency: Currency::default(),
            lots: self.lots.iter().map(Lot::without_names).collect(),
        }
    }
}

impl Lot {
    fn without_names(&self) -> Self {
        Self {
            name: String::new(),
            kind: self.kind,
            thickness: None,
            kerf: self.kerf,
            trim_before: self.trim_before,
            trim_after: self.trim_after,
            min_offcut: self.min_offcut,
            max_stages: self.max_stages,
            first_cut: self.first_cut,
            priced: self.priced,
            // Where bands change the size that is sawn, that is in each part's size already.
            bands: Vec::new(),
            prices: Prices::default(),
            stock: self.stock.iter().map(Stock::without_names).collect(),
            parts: self.parts.iter().map(Part::without_names).collect(),
        }
    }

    /// Whether the patterns of a plan that cuts all of `other` can be cut for this lot too. This
    /// lot may have further stock rows after those of `other`.
    pub fn takes_plans_of(&self, other: &Self) -> bool {
        let Self {
            kind,
            kerf,
            trim_before,
            trim_after,
            max_stages,
            first_cut,
            stock,
            parts,
            // Offcuts and costs are worked out anew when the patterns are drawn up for this lot.
            min_offcut: _,
            priced: _,
            prices: _,
            // These have no bearing on where the saw goes.
            name: _,
            thickness: _,
            bands: _,
        } = self;
        let has_same_rules = *kind == other.kind
            && *kerf == other.kerf
            && *trim_before == other.trim_before
            && *trim_after == other.trim_after
            && *max_stages == other.max_stages
            && *first_cut == other.first_cut;
        let mut part_pairs = parts.iter().zip(&other.parts);
        let mut stock_pairs = stock.iter().zip(&other.stock);
        has_same_rules
            && parts.len() == other.parts.len()
            && stock.len() >= other.stock.len()
            && part_pairs.all(|(own, theirs)| own.is_cut_like(theirs))
            && stock_pairs.all(|(own, theirs)| own.is_cut_like(theirs))
    }
}

impl Stock {
    fn without_names(&self) -> Self {
        Self {
            name: String::new(),
            size: self.size,
            size_text: self.size_text.clone(),
            quantity: self.quantity,
            cost: self.cost,
            owned: self.owned,
        }
    }

    fn is_cut_like(&self, other: &Self) -> bool {
        let Self {
            size,
            quantity,
            name: _,
            size_text: _,
            cost: _,
            owned: _,
        } = self;
        *size == other.size && *quantity == other.quantity
    }
}

impl Part {
    fn without_names(&self) -> Self {
        Self {
            name: String::new(),
            reference: String::new(),
            note: String::new(),
            size: self.size,
            size_text: self.size_text.clone(),
            quantity: self.quantity,
            rotate: self.rotate,
            banding: Banding::default(),
            finished: self.finished,
        }
    }

    fn is_cut_like(&self, other: &Self) -> bool {
        let Self {
            size,
            quantity,
            rotate,
            name: _,
            reference: _,
            note: _,
            size_text: _,
            banding: _,
            finished: _,
        } = self;
        *size == other.size && *quantity == other.quantity && *rotate == other.rotate
    }
}
