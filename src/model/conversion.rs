//! Changes a job's unit without changing any length or price.

use super::{Entry, JobFile, LotFile, TrimFile, Unit};

impl JobFile {
    pub fn convert(&mut self, to: Unit) {
        let from = std::mem::replace(&mut self.unit, to);
        for lot in self.lots.iter_mut().filter(|_| from != to) {
            lot.lengths()
                .for_each(|entry| *entry = entry.converted(from, to));
            // A price or a product for a metre does not become one for a foot.
            let is_priced = !lot.prices.cut_length.is_blank()
                || lot
                    .bands
                    .iter()
                    .any(|band| !band.cost.is_blank() || !band.code.is_empty());
            let per = lot.prices.per.take().unwrap_or(lot.prices.per(from));
            lot.prices.per = Some(per).filter(|&per| is_priced && per != lot.prices.per(to));
        }
    }
}

impl LotFile {
    fn lengths(&mut self) -> impl Iterator<Item = &mut Entry> {
        let TrimFile {
            start,
            end,
            left,
            right,
            top,
            bottom,
        } = &mut self.trim;
        let rules = [
            &mut self.thickness,
            &mut self.kerf,
            &mut self.min_offcut,
            start,
            end,
            left,
            right,
            top,
            bottom,
        ];
        let stock = self
            .stock
            .iter_mut()
            .flat_map(|stock| [&mut stock.length, &mut stock.width]);
        let parts = self
            .parts
            .iter_mut()
            .flat_map(|part| [&mut part.length, &mut part.width]);
        rules
            .into_iter()
            .chain(self.bands.iter_mut().map(|band| &mut band.thickness))
            .chain(stock)
            .chain(parts)
    }
}
