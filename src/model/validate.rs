//! From a [`JobFile`] to a [`Job`]. Every fault is collected, so that the page can show each beside
//! its field.

use super::{
    Axis, Band, BandFile, Cost, Currency, Entry, Fault, FirstCut, InputError, Job, JobFile, Kind,
    Length, Lot, LotFile, Pair, Part, PartFile, Prices, Size, Stock, StockFile, TrimFile, Unit,
    limits,
};
use crate::messages::{Argument, Message, message};

impl Job {
    /// Reads and validates a job file, which is JSON in UTF-8 or UTF-16. The [crate's front
    /// page](crate) has an example.
    ///
    /// # Errors
    /// The error names each field that is unknown, unreadable or past a limit.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, InputError> {
        JobFile::from_json(json.as_ref())?.validate()
    }
}

impl JobFile {
    pub fn validate(&self) -> Result<Job, InputError> {
        self.refuse_past_limits()?;
        if self.lots.is_empty() {
            return Err(InputError::new("lots", message!("no-lots")));
        }
        let mut faults = Vec::new();
        let currency = Currency::parse(&self.currency).unwrap_or_else(|| {
            faults.push(Fault {
                field: "currency".to_owned(),
                cause: message!("not-a-currency"),
            });
            Currency::default()
        });
        let read = |(index, file): (usize, &LotFile)| {
            LotReader {
                index,
                kind: file.kind,
                unit: self.unit,
                faults: &mut faults,
            }
            .lot(file)
        };
        let lots = self.lots.iter().enumerate().map(read).collect();
        InputError::unless_empty(faults)?;
        Ok(Job {
            name: self.name.clone(),
            unit: self.unit,
            currency,
            lots,
        })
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
            self.refuse_if(
                !file.max_stages.is_blank(),
                "maxStages",
                message!("sheets-only"),
            );
            self.refuse_if(
                file.first_cut != FirstCut::Any,
                "firstCut",
                message!("sheets-only"),
            );
            self.refuse_if(!file.bands.is_empty(), "bands", message!("sheets-only"));
            self.refuse_if(
                !file.prices.cut_length.is_blank(),
                "prices.cutLength",
                message!("sheets-only"),
            );
        }
        self.refuse_if(
            !file.stock.iter().any(StockFile::is_enabled),
            "stock",
            message!("no-stock"),
        );
        self.refuse_if(file.parts.is_empty(), "parts", message!("no-parts"));
        let priced = file
            .stock
            .iter()
            .any(|row| row.is_enabled() && !row.owned && !row.cost.is_blank());
        let bands: Vec<Band> = file
            .bands
            .iter()
            .enumerate()
            .map(|(index, row)| self.band(index, row))
            .collect();
        let lot = Lot {
            name: file.name.clone(),
            kind: file.kind,
            thickness: self.thickness(&file.thickness),
            kerf: self.allowance("kerf", &file.kerf),
            trim_before,
            trim_after,
            min_offcut: self.allowance("minOffcut", &file.min_offcut),
            max_stages: self.or_refuse("", "maxStages", file.max_stages.count()),
            first_cut: file.first_cut,
            priced,
            prices: Prices {
                cut: self.or_refuse("prices.", "cut", file.prices.cut.price()),
                cut_length: self.or_refuse("prices.", "cutLength", file.prices.cut_length.price()),
                per: file.prices.per(self.unit),
            },
            stock: file
                .stock
                .iter()
                .enumerate()
                .map(|(index, row)| self.stock(index, row, priced))
                .collect(),
            parts: (file.parts.iter().enumerate())
                .map(|(index, row)| self.part(index, row, &bands, file.subtract_banding))
                .collect(),
            bands,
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
        let (of_other_kind, cause) = match self.kind {
            Kind::Linear => (&edges[..], message!("sheets-only")),
            Kind::Sheet => (&ends[..], message!("bars-only")),
        };
        for (field, entry) in of_other_kind {
            self.refuse_if(!entry.is_blank(), field, cause.clone());
        }
        let mut read = |(field, entry)| self.allowance(field, entry);
        let [start, end] = ends.map(&mut read);
        let [left, right, top, bottom] = edges.map(&mut read);
        [Pair([start + left, top]), Pair([end + right, bottom])]
    }

    fn stock(&mut self, index: usize, file: &StockFile, priced: bool) -> Stock {
        if !file.is_enabled() {
            return Stock {
                quantity: Some(0),
                ..Stock::default()
            };
        }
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
            quantity: self.or_refuse(row, "quantity", file.quantity.count()),
            cost: self.or_refuse(row, "cost", cost),
            owned: file.owned,
        }
    }

    fn band(&mut self, index: usize, file: &BandFile) -> Band {
        let row = &format!("bands[{index}].");
        Band {
            name: file.name.clone(),
            thickness: self
                .or_refuse(row, "thickness", file.thickness.length(self.unit))
                .unwrap_or_default(),
            cost: self.or_refuse(row, "cost", file.cost.price()),
        }
    }

    fn part(
        &mut self,
        index: usize,
        file: &PartFile,
        bands: &[Band],
        subtracts_banding: bool,
    ) -> Part {
        if !file.is_enabled() {
            return Part::default();
        }
        let row = &format!("parts[{index}].");
        let (size, size_text) = self.size(row, &file.length, &file.width);
        let is_known = file.banding.edges().all(|(_, band)| band < bands.len());
        let banding = if is_known {
            Ok(file.banding)
        } else {
            Err(message!("unknown-band", count = bands.len()))
        };
        let mut part = Part {
            name: file.name.clone(),
            reference: file.reference.trim().to_owned(),
            note: file.note.trim().to_owned(),
            size,
            size_text,
            quantity: self
                .or_refuse(row, "quantity", file.quantity.count())
                .unwrap_or(1),
            rotate: self.kind == Kind::Sheet && file.rotate.unwrap_or(true),
            banding: self.or_refuse(row, "banding", banding),
            finished: None,
        };
        if subtracts_banding && size.measure() > 0 {
            self.subtract_banding(row, &mut part, bands);
        }
        part
    }

    fn subtract_banding(&mut self, row: &str, part: &mut Part, bands: &[Band]) {
        let finished = part.size;
        for (edge, band) in part.banding.edges() {
            let across = edge.runs_along().other();
            part.size[across] = part.size[across] - bands[band].thickness;
        }
        for (axis, field) in Axis::BOTH.into_iter().zip(["length", "width"]) {
            self.refuse_if(
                part.size[axis] <= Length::ZERO,
                &format!("{row}{field}"),
                message!("banded-away"),
            );
        }
        if part.size != finished {
            part.size_text = part.size.0.map(|side| self.unit.format(side)).join(" × ");
            part.finished = Some(finished);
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
            Kind::Sheet => (
                width.side(unit),
                format!("{} × {}", typed(length), typed(width)),
            ),
        };
        (
            Pair([
                self.or_refuse(row, "length", length.side(unit)),
                self.or_refuse(row, "width", across),
            ]),
            text,
        )
    }

    /// A lot's thickness may be left out, but may not be zero.
    fn thickness(&mut self, entry: &Entry) -> Option<Length> {
        if entry.is_blank() {
            return None;
        }
        self.or_refuse("", "thickness", entry.side(self.unit).map(Some))
    }

    /// Reads a length that may be zero or left out.
    fn allowance(&mut self, field: &str, entry: &Entry) -> Length {
        self.or_refuse("", field, entry.length(self.unit))
            .unwrap_or_default()
    }

    fn refuse_trimmed_away(&mut self, lot: &Lot) {
        for (index, stock) in lot
            .stock
            .iter()
            .enumerate()
            .filter(|(_, stock)| stock.is_enabled())
        {
            for (&axis, field) in lot.axes().iter().zip(["length", "width"]) {
                let trims = lot.trims(axis);
                if trims >= stock.size[axis] {
                    let trims = Argument::Figure(self.unit.format(trims));
                    let cause = message!("trimmed-away", trims = trims, unit = self.unit.symbol());
                    self.refuse(&format!("stock[{index}].{field}"), cause);
                }
            }
        }
    }

    fn refuse_crowded(&mut self, lot: &Lot) {
        if let Some(part) = lot.crowding_part() {
            let cause = message!(
                "too-many-pieces-per-stock",
                limit = limits::PIECES_PER_STOCK
            );
            self.refuse(&format!("parts[{part}].length"), cause);
        }
    }

    /// Returns the value or, after noting its fault, the default.
    fn or_refuse<T: Default>(&mut self, row: &str, field: &str, value: Result<T, Message>) -> T {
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
        self.faults.push(Fault {
            field: format!("lots[{}].{field}", self.index),
            cause,
        });
    }
}
