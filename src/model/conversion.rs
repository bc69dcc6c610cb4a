//! Changes a job's unit without changing any length or price.
//!
//! Every struct here is taken apart in full, with no `..`. A new field therefore fails to compile
//! until someone has decided whether it depends on the unit.

use super::{
    BandFile, Entry, JobFile, LotFile, PartFile, Per, PricesFile, StockFile, TrimFile, Unit,
};

impl JobFile {
    pub fn convert(&mut self, to: Unit) {
        let Self {
            unit,
            lots,
            version: _,
            name: _,
            currency: _,
        } = self;
        let from = std::mem::replace(unit, to);
        if from == to {
            return;
        }
        for lot in lots {
            for entry in lot.lengths() {
                *entry = entry.converted(from, to);
            }
            lot.keep_price_basis(from, to);
        }
    }
}

impl LotFile {
    /// Lists every entry that is a length.
    fn lengths(&mut self) -> Vec<&mut Entry> {
        let Self {
            thickness,
            kerf,
            trim,
            min_offcut,
            bands,
            stock,
            parts,
            name: _,
            kind: _,
            max_stages: _,
            first_cut: _,
            subtract_banding: _,
            prices: _,
        } = self;
        let TrimFile {
            start,
            end,
            left,
            right,
            top,
            bottom,
        } = trim;

        let mut lengths = vec![thickness, kerf, min_offcut];
        lengths.extend([start, end, left, right, top, bottom]);
        for band in bands {
            let BandFile {
                thickness,
                code: _,
                name: _,
                cost: _,
            } = band;
            lengths.push(thickness);
        }
        for row in stock {
            let StockFile {
                length,
                width,
                code: _,
                name: _,
                quantity: _,
                cost: _,
                owned: _,
                enabled: _,
            } = row;
            lengths.extend([length, width]);
        }
        for row in parts {
            let PartFile {
                length,
                width,
                name: _,
                quantity: _,
                rotate: _,
                banding: _,
                reference: _,
                note: _,
                enabled: _,
            } = row;
            lengths.extend([length, width]);
        }
        lengths
    }

    /// Cutting and banding are priced by the metre or by the foot, which follows the job's unit
    /// unless the lot says otherwise. A price or a product for a metre must not become one for a
    /// foot, so the lot is made to say so where that would happen.
    fn keep_price_basis(&mut self, from: Unit, to: Unit) {
        let PricesFile {
            per,
            cut_length,
            cut: _,
            cut_code: _,
            cut_length_code: _,
        } = &mut self.prices;
        let is_sold = |band: &BandFile| !band.cost.is_blank() || !band.code.is_empty();
        let is_priced_by_length = !cut_length.is_blank() || self.bands.iter().any(is_sold);
        let basis = per.unwrap_or(Per::usual(from));
        *per = (is_priced_by_length && basis != Per::usual(to)).then_some(basis);
    }
}
