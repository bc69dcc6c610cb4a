//! From a [`JobFile`] to a [`Job`]. Every fault is collected, so that the page can show each beside its field.

use super::{
    Cost, Entry, Fault, FirstCut, InputError, Job, JobFile, Kind, Length, Lot, LotFile, Pair, Part, PartFile, Size,
    Stock, StockFile, TrimFile, Unit, limits,
};
use crate::messages::{Message, message};

impl JobFile {
    pub fn validate(&self) -> Result<Job, InputError> {
        self.refuse_past_limits()?;
        if self.lots.is_empty() {
            return Err(InputError::new("lots", message!("no-lots")));
        }
        let mut faults = Vec::new();
        let read = |(index, file): (usize, &LotFile)| {
            LotReader { index, kind: file.kind, unit: self.unit, faults: &mut faults }.lot(file)
        };
        let lots = self.lots.iter().enumerate().map(read).collect();
        if !faults.is_empty() {
            return Err(InputError { faults });
        }
        Ok(Job { name: self.name.clone(), unit: self.unit, lots })
    }
}

/// Reads one lot. A bad value is noted and read as its default, so that reading can go on.
struct LotReader<'a> {
    index: usize,
    kind: Kind,
    unit: Unit,
    faults: &'a mut Vec<Fault>,
}

impl LotReader<'_> {
    fn lot(mut self, file: &LotFile) -> Lot {
        let earlier_faults = self.faults.len();
        let [trim_before, trim_after] = self.trims(&file.trim);
        if self.kind == Kind::Linear {
            self.refuse_if(!file.max_stages.is_blank(), "maxStages", message!("sheets-only"));
            self.refuse_if(file.first_cut != FirstCut::Any, "firstCut", message!("sheets-only"));
        }
        self.refuse_if(file.stock.is_empty(), "stock", message!("no-stock"));
        self.refuse_if(file.parts.is_empty(), "parts", message!("no-parts"));
        let priced = file.stock.iter().any(|row| !row.owned && !row.cost.is_blank());
        let lot = Lot {
            name: file.name.clone(),
            kind: file.kind,
            kerf: self.allowance("kerf", &file.kerf),
            trim_before,
            trim_after,
            min_offcut: self.allowance("minOffcut", &file.min_offcut),
            max_stages: self.keep("", "maxStages", file.max_stages.count()),
            first_cut: file.first_cut,
            priced,
            stock: file.stock.iter().enumerate().map(|(index, row)| self.stock(index, row, priced)).collect(),
            parts: file.parts.iter().enumerate().map(|(index, row)| self.part(index, row)).collect(),
        };
        if self.faults.len() == earlier_faults {
            self.refuse_trimmed_away(&lot);
            self.refuse_crowded(&lot);
        }
        lot
    }

    fn trims(&mut self, trim: &TrimFile) -> [Pair<Length>; 2] {
        let ends = [("trim.start", &trim.start), ("trim.end", &trim.end)];
        let edges = [
            ("trim.left", &trim.left),
            ("trim.right", &trim.right),
            ("trim.top", &trim.top),
            ("trim.bottom", &trim.bottom),
        ];
        let (foreign, cause) = match self.kind {
            Kind::Linear => (&edges[..], message!("sheets-only")),
            Kind::Sheet => (&ends[..], message!("bars-only")),
        };
        for (field, entry) in foreign {
            self.refuse_if(!entry.is_blank(), field, cause.clone());
        }
        let mut read = |(field, entry)| self.allowance(field, entry);
        let [start, end] = ends.map(&mut read);
        let [left, right, top, bottom] = edges.map(&mut read);
        [Pair([start + left, top]), Pair([end + right, bottom])]
    }

    fn stock(&mut self, index: usize, file: &StockFile, priced: bool) -> Stock {
        let row = &format!("stock[{index}].");
        let (size, size_text) = self.size(row, &file.length, &file.width);
        let cost = file.cost.price().and_then(|price| match price {
            _ if file.owned => Ok(Cost(0)),
            Some(price) => Ok(price),
            None if priced => Err(message!("price-missing")),
            None => Ok(Cost(size.measure())),
        });
        Stock {
            name: file.name.clone(),
            size,
            size_text,
            quantity: self.keep(row, "quantity", file.quantity.count()),
            cost: self.keep(row, "cost", cost),
            owned: file.owned,
        }
    }

    fn part(&mut self, index: usize, file: &PartFile) -> Part {
        let row = &format!("parts[{index}].");
        let (size, size_text) = self.size(row, &file.length, &file.width);
        Part {
            name: file.name.clone(),
            size,
            size_text,
            quantity: self.keep(row, "quantity", file.quantity.count()).unwrap_or(1),
            rotate: self.kind == Kind::Sheet && file.rotate.unwrap_or(true),
        }
    }

    fn size(&mut self, row: &str, length: &Entry, width: &Entry) -> (Size, String) {
        let unit = self.unit;
        // `600 × 2 ft` would read as 600 feet.
        let is_mixed = self.kind == Kind::Sheet && length.names_unit() != width.names_unit();
        let typed = |entry: &Entry| match entry.to_string().trim() {
            text if is_mixed && !entry.names_unit() => format!("{text} {}", unit.symbol()),
            text => text.to_owned(),
        };
        let (across, text) = match self.kind {
            Kind::Linear if width.is_blank() => (Ok(Size::BAR_WIDTH), typed(length)),
            Kind::Linear => (Err(message!("sheets-only")), String::new()),
            Kind::Sheet => (width.side(unit), format!("{} × {}", typed(length), typed(width))),
        };
        (Pair([self.keep(row, "length", length.side(unit)), self.keep(row, "width", across)]), text)
    }

    /// A length that may be zero or left out.
    fn allowance(&mut self, field: &str, entry: &Entry) -> Length {
        self.keep("", field, entry.length(self.unit)).unwrap_or_default()
    }

    fn refuse_trimmed_away(&mut self, lot: &Lot) {
        for (index, stock) in lot.stock.iter().enumerate() {
            for (&axis, field) in lot.axes().iter().zip(["length", "width"]) {
                let trims = lot.trims(axis);
                if trims >= stock.size[axis] {
                    let cause = message!("trimmed-away", trims = self.unit.format(trims), unit = self.unit.symbol());
                    self.refuse(&format!("stock[{index}].{field}"), cause);
                }
            }
        }
    }

    fn refuse_crowded(&mut self, lot: &Lot) {
        if let Some(part) = lot.crowding_part() {
            let cause = message!("too-many-pieces-per-stock", limit = limits::PIECES_PER_STOCK);
            self.refuse(&format!("parts[{part}].length"), cause);
        }
    }

    fn keep<T: Default>(&mut self, row: &str, field: &str, value: Result<T, Message>) -> T {
        value.unwrap_or_else(|cause| {
            self.refuse(&format!("{row}{field}"), cause);
            T::default()
        })
    }

    fn refuse_if(&mut self, wrong: bool, field: &str, cause: Message) {
        if wrong {
            self.refuse(field, cause);
        }
    }

    fn refuse(&mut self, field: &str, cause: Message) {
        self.faults.push(Fault { field: format!("lots[{}].{field}", self.index), cause });
    }
}
