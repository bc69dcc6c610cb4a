//! One lot's plan in words.

use std::collections::BTreeMap;

use super::{Amounts, Verdict, band_title, lot_title, mark, with_thickness};
use crate::messages::{Locale, say};
use crate::model::{
    Currency, Edge, Job, Kind, Length, Lot, LotPlan, Obstacle, Part, Pattern, Piece, Plan, Reason,
    Rectangle, Size, Unit, Unplaced, names_unit,
};

/// A lot with its checked plan.
#[derive(Clone, Copy)]
pub struct LotView<'a> {
    pub index: usize,
    pub lot: &'a Lot,
    pub plan: &'a LotPlan,
    pub unit: Unit,
    pub currency: Currency,
    pub locale: &'a Locale,
}

/// A line of the list under a diagram, which names whatever is too small to be named in it.
#[derive(Clone, Default, PartialEq)]
pub struct KeyEntry {
    /// `None` for an offcut.
    pub part: Option<usize>,
    pub text: String,
    /// Its reference, its note and its banding.
    pub note: String,
}

impl KeyEntry {
    pub fn full_text(&self) -> String {
        if self.note.is_empty() {
            self.text.clone()
        } else {
            format!("{} · {}", self.text, self.note)
        }
    }
}

/// `Side [K-12]`.
fn with_reference(text: &str, part: &Part) -> String {
    if part.reference.is_empty() {
        text.to_owned()
    } else {
        format!("{text} [{}]", part.reference)
    }
}

impl<'a> LotView<'a> {
    pub fn all(job: &'a Job, plan: &'a Plan, locale: &'a Locale) -> Vec<Self> {
        (0..job.lots.len())
            .map(|index| Self::one(job, plan, index, locale))
            .collect()
    }

    pub fn one(job: &'a Job, plan: &'a Plan, index: usize, locale: &'a Locale) -> Self {
        Self {
            index,
            lot: &job.lots[index],
            plan: &plan.lots[index],
            unit: job.unit,
            currency: job.currency,
            locale,
        }
    }

    pub fn amounts(&self) -> Amounts<'a> {
        Amounts {
            kind: self.lot.kind,
            unit: self.unit,
            locale: self.locale,
        }
    }

    /// The material's name and thickness.
    pub fn title(&self) -> String {
        with_thickness(self.locale, &self.name(), self.lot.thickness, self.unit)
    }

    /// The material's name alone, for tables, where the thickness has a column of its own.
    pub fn name(&self) -> String {
        lot_title(self.locale, self.index, &self.lot.name)
    }

    /// Where bands share a name, each has its thickness after it, or the wrong tape would be taken.
    pub fn band_title(&self, index: usize) -> String {
        let band = &self.lot.bands[index];
        let namesakes = self
            .lot
            .bands
            .iter()
            .filter(|other| other.name == band.name);
        let is_shared = !band.name.trim().is_empty() && namesakes.count() > 1;
        let thickness = Some(band.thickness).filter(|&length| is_shared && length > Length::ZERO);
        with_thickness(self.locale, &self.band_name(index), thickness, self.unit)
    }

    /// The band's name alone, for tables.
    pub fn band_name(&self, band: usize) -> String {
        band_title(self.locale, band, &self.lot.bands[band].name)
    }

    /// The pieces that are not cut.
    pub fn missing(&self) -> u64 {
        self.plan.unplaced.iter().map(|row| row.quantity).sum()
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.lot, self.plan)
    }

    /// The yield and how good the plan is, on one line.
    pub fn subtitle(&self) -> String {
        if self.plan.patterns.is_empty() {
            return say!(self.locale, "nothing-cut");
        }
        let percent = self.locale.number(self.plan.material_yield * 100.0, 2);
        say!(
            self.locale,
            "lot-subtitle",
            percent = percent,
            verdict = self.verdict().text(self.locale)
        )
    }

    /// With no `minOffcut`, every sliver of a sheet is an offcut. Those are too many to list.
    pub(super) fn lists_offcuts(&self) -> bool {
        self.lot.kind == Kind::Linear || self.lot.min_offcut > Length::ZERO
    }

    /// Of a size that nobody typed.
    pub fn size_text(&self, size: Size) -> String {
        self.locale.figure(&self.lot.format_size(size, self.unit))
    }

    /// A size that was typed with a unit gets no second one.
    pub fn with_unit(&self, size: &str) -> String {
        if names_unit(size) {
            size.to_owned()
        } else {
            format!("{size} {}", self.unit.symbol())
        }
    }

    /// As it was typed.
    pub fn part_size(&self, part: usize) -> String {
        self.locale.figure(&self.lot.parts[part].size_text)
    }

    fn named_size(&self, part: usize) -> String {
        self.lot.parts[part].title_with(self.part_size(part))
    }

    /// `4000 mm`, with the row's name if it has one.
    pub fn stock_title(&self, stock: usize) -> String {
        let stock = &self.lot.stock[stock];
        let size = self.with_unit(&self.locale.figure(&stock.size_text));
        if stock.name.trim().is_empty() {
            size
        } else {
            format!("{size} · {}", stock.name)
        }
    }

    pub fn place(&self, piece: &Piece) -> Rectangle {
        piece.rectangle(self.lot.parts[piece.part].size, self.unit)
    }

    /// Those that are listed.
    pub fn offcuts_of(&self, pattern: &Pattern) -> impl Iterator<Item = Rectangle> {
        pattern
            .offcuts
            .iter()
            .filter(|_| self.lists_offcuts())
            .map(|offcut| offcut.rectangle(self.unit))
    }

    /// `3 bars` or `1 sheet`.
    pub fn stock_count(&self, count: u64) -> String {
        self.amounts().count(count)
    }

    /// The number of a pattern, and the stock that is cut that way.
    pub fn pattern_title(&self, index: usize) -> (String, String) {
        let pattern = &self.plan.patterns[index];
        let (count, stock) = (
            self.stock_count(pattern.count),
            self.stock_title(pattern.stock),
        );
        let stock = match self.lot.stock[pattern.stock].owned {
            true => say!(
                self.locale,
                "pattern-of-owned",
                count = count,
                stock = stock
            ),
            false => say!(self.locale, "pattern-of", count = count, stock = stock),
        };
        (
            say!(self.locale, "pattern-number", number = index + 1),
            stock,
        )
    }

    /// Its mark, its name and its reference: what tells a piece from the others at the saw.
    pub fn part_identity(&self, index: usize) -> String {
        let part = &self.lot.parts[index];
        let named = format!("{} {}", mark(index), part.name);
        with_reference(named.trim_end(), part)
    }

    /// Its reference, its note and its banding, as far as it has them.
    fn remarks(&self, index: usize) -> Vec<String> {
        let part = &self.lot.parts[index];
        let mut remarks = vec![part.reference.clone(), part.note.clone()];
        remarks.retain(|text| !text.is_empty());
        remarks.extend(self.banding_text(index));
        remarks
    }

    /// Its name and the size to cut, its remarks, and its finished size.
    pub fn part_title(&self, part: usize) -> String {
        let texts = [self.named_size(part)]
            .into_iter()
            .chain(self.remarks(part))
            .chain(self.finished_text(part));
        texts.collect::<Vec<_>>().join(" · ")
    }

    pub fn finished_text(&self, part: usize) -> Option<String> {
        Some(say!(
            self.locale,
            "finished-size",
            size = self.size_text(self.lot.parts[part].finished?)
        ))
    }

    /// `Oak: top and left`, for each band.
    pub fn banding_text(&self, part: usize) -> Vec<String> {
        let (part, locale) = (&self.lot.parts[part], self.locale);
        let mut edges: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        part.banding.edges().for_each(|(edge, band)| {
            edges
                .entry(band)
                .or_default()
                .push(locale.text(&edge.name()))
        });
        let band = |(band, edges): (usize, Vec<String>)| {
            let edges = if edges.len() == Edge::ALL.len() {
                say!(locale, "all-edges")
            } else {
                locale.list(&edges)
            };
            format!("{}: {edges}", self.band_title(band))
        };
        edges.into_iter().map(band).collect()
    }

    pub fn with_copies(&self, text: String, count: u64) -> String {
        if count == 1 {
            text
        } else {
            say!(self.locale, "key-copies", text = text, count = count)
        }
    }

    pub fn key(&self, pattern: &Pattern) -> Vec<KeyEntry> {
        let (mut parts, mut offcuts) = (
            BTreeMap::<usize, u64>::new(),
            BTreeMap::<String, u64>::new(),
        );
        pattern
            .pieces
            .iter()
            .for_each(|piece| *parts.entry(piece.part).or_default() += 1);
        for offcut in self.offcuts_of(pattern) {
            *offcuts.entry(self.size_text(offcut.size())).or_default() += 1;
        }
        let part = |(part, count)| KeyEntry {
            part: Some(part),
            text: self.with_copies(self.named_size(part), count),
            note: self.remarks(part).join(" · "),
        };
        let offcut = |(size, count)| KeyEntry {
            text: self.with_copies(format!("{} · {size}", say!(self.locale, "offcut")), count),
            ..KeyEntry::default()
        };
        parts
            .into_iter()
            .map(part)
            .chain(offcuts.into_iter().map(offcut))
            .collect()
    }

    /// A sentence for each part that is not cut.
    pub fn unplaced(&self) -> Vec<String> {
        let sentence = |row: &Unplaced| {
            let part = format!("{} {}", mark(row.part), self.named_size(row.part));
            say!(
                self.locale,
                "unplaced",
                part = with_reference(&part, &self.lot.parts[row.part]),
                count = row.quantity,
                reason = self.reason(row)
            )
        };
        self.plan.unplaced.iter().map(sentence).collect()
    }

    fn reason(&self, row: &Unplaced) -> String {
        let usable = row
            .usable
            .map(|usable| self.size_text(usable.size(self.unit)));
        let usable = usable.map(|usable| format!("{usable} {}", self.unit.symbol()));
        match (row.reason, row.cause, usable) {
            (Reason::StockRanOut, ..) => say!(self.locale, "reason-ran-out"),
            (_, Some(Obstacle::Grain), Some(usable)) => {
                say!(self.locale, "reason-grain", usable = usable)
            }
            (_, Some(Obstacle::Trim), Some(usable)) => {
                say!(self.locale, "reason-trim", usable = usable)
            }
            (_, _, Some(usable)) => say!(self.locale, "reason-size", usable = usable),
            (_, _, None) => say!(self.locale, "reason-fits-no-stock"),
        }
    }
}
