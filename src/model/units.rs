//! Changes a job's unit without changing any length.

use super::{Entry, JobFile, LotFile, TrimFile, Unit};

impl JobFile {
    pub fn convert(&mut self, to: Unit) {
        let from = std::mem::replace(&mut self.unit, to);
        if from != to {
            self.lots.iter_mut().flat_map(LotFile::lengths).for_each(|entry| *entry = entry.converted(from, to));
        }
    }
}

impl LotFile {
    fn lengths(&mut self) -> impl Iterator<Item = &mut Entry> {
        let TrimFile { start, end, left, right, top, bottom } = &mut self.trim;
        let rules = [&mut self.kerf, &mut self.min_offcut, start, end, left, right, top, bottom];
        let stock = self.stock.iter_mut().flat_map(|stock| [&mut stock.length, &mut stock.width]);
        let parts = self.parts.iter_mut().flat_map(|part| [&mut part.length, &mut part.width]);
        rules.into_iter().chain(self.bands.iter_mut().map(|band| &mut band.thickness)).chain(stock).chain(parts)
    }
}
