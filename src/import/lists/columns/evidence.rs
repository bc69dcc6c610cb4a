//! How much speaks for a column having a meaning, in points. Leaving a column unused scores about
//! 0.
//!
//! A header that names the meaning gives 10, and the cells give from about -8 to 4. So cells decide
//! only where the header is missing, unknown or vague. The points were set by hand, and tried on
//! real lists and on the random ones of `import/tests/random.rs`.

use super::profile::Profile;
use crate::import::Meaning;
use crate::import::lists::list::List;
use crate::import::words::headers::{Claim, Header, Qualifier};

const NAMED: f64 = 10.0;
const PARTLY_NAMED: f64 = 7.0;
const NAMED_OTHERWISE: f64 = -8.0;
/// Another column has a better claim on the same word, as a raw size has beside a finished one.
const OUTRANKED: f64 = -7.0;
/// Cells that do not suit their header are more likely faulty than the header is.
const WORST_CELLS_UNDER_HEADER: f64 = -4.0;
/// A header with at least this many points names the meaning, so that it is not a guess.
pub const SURE_HEADER: f64 = 3.0;

/// What the header as a whole says, which changes what each of its cells is worth.
pub struct Evidence<'a> {
    list: &'a List<'a>,
    profiles: &'a [Profile],
    /// Whether the header is in a language that is known, so that an unknown word is unlikely to
    /// be the word for a size.
    pub is_understood: bool,
    names_length: bool,
}

impl<'a> Evidence<'a> {
    pub fn new(list: &'a List<'a>, profiles: &'a [Profile]) -> Self {
        let headed = || {
            list.columns
                .iter()
                .filter(|column| !column.header.is_empty())
        };
        let known = headed().filter(|column| column.claim.is_some()).count();
        let names_size = headed().any(|column| column.claim.is_some_and(Claim::is_size));
        let is_numbers = |header| {
            list.named(header)
                .iter()
                .any(|&column| profiles[column].numeric > 0.6)
        };
        Self {
            list,
            profiles,
            is_understood: names_size || known > 0 && 2 * known >= headed().count(),
            names_length: is_numbers(Header::Plain(Meaning::Length)),
        }
    }

    /// Returns `None` where the column cannot have the meaning at all.
    pub fn points(&self, column: usize, meaning: Meaning) -> Option<f64> {
        let profile = &self.profiles[column];
        let header = self.of_header(column, meaning);
        let is_named = header >= SURE_HEADER;
        let cells = match meaning {
            // A stray number beside the list is no column.
            _ if profile.filled == 0.0 || profile.filled < 0.2 && !is_named => return None,
            Meaning::Size => self.of_size_texts(column, is_named)?,
            _ if !profile.is_numeric() && header < PARTLY_NAMED => return None,
            _ if !profile.is_numeric() => WORST_CELLS_UNDER_HEADER,
            Meaning::Quantity => of_quantities(profile),
            // The third side of a box is as thick as it is.
            Meaning::Thickness if is_named => of_thicknesses(profile).max(0.0),
            Meaning::Thickness => of_thicknesses(profile),
            _ => of_sides(profile, meaning),
        };
        let mut shape = 0.0;
        if profile.is_numbering() && meaning != Meaning::Size {
            // Three quantities may well be 1, 2 and 3, but not in the first column.
            shape -= if profile.sorted.len() > 4 || column == 0 {
                8.0
            } else {
                3.5
            };
        }
        if is_named {
            Some(header + (cells + shape).max(WORST_CELLS_UNDER_HEADER))
        } else {
            Some(header + cells + shape - if profile.filled < 0.5 { 3.0 } else { 0.0 })
        }
    }

    pub fn of_header(&self, column: usize, meaning: Meaning) -> f64 {
        use Meaning::{Length, Quantity, Size, Thickness, Width};
        let Some(claim) = self.list.columns[column].claim else {
            return match meaning {
                _ if !self.is_understood => 0.0,
                Size => -1.0,
                Quantity => -2.5,
                _ => -1.5,
            };
        };
        let named = if claim.is_partial {
            PARTLY_NAMED
        } else {
            NAMED
        };
        match (claim.header, meaning) {
            (
                Header::Plain(Length | Width | Thickness | Quantity | Size)
                | Header::Height
                | Header::Depth,
                _,
            ) if self.is_outranked(column, claim) => OUTRANKED,
            (Header::Plain(own), _) if own == meaning => named,
            (Header::Plain(Length), Size) => named - 2.0,
            // Bars may be listed by their width alone, as blinds and shelves are.
            (Header::Plain(Width), Length) if !self.names_length => SURE_HEADER,
            (Header::Height, Length) => 6.0,
            (Header::Height | Header::Depth | Header::Axis, Width | Thickness) => 5.5,
            (Header::Depth | Header::Axis, Length) => 5.0,
            (Header::NameOrQuantity, Quantity) => PARTLY_NAMED,
            (Header::Total, Quantity) if self.counts_per_assembly() => NAMED,
            (Header::Total, Quantity) if !self.list.names(Header::Plain(Quantity)) => 1.0,
            (Header::Number | Header::Total, Quantity) => -1.0,
            // A word such as "profile" says what is cut, and the numbers below it may be how long.
            (Header::Plain(Meaning::Material | Meaning::Name), Length) if claim.is_partial => 0.0,
            (
                Header::Plain(Meaning::Name | Meaning::Material | Meaning::Type)
                | Header::Description
                | Header::Mark
                | Header::NameOrQuantity,
                Size,
            ) => 0.0,
            (Header::Plain(Meaning::Note), Size) => -2.0,
            (Header::Irrelevant, Size) if claim.is_partial => -5.0,
            _ => NAMED_OTHERWISE,
        }
    }

    fn is_outranked(&self, column: usize, claim: Claim) -> bool {
        let is_usable = |other: usize| {
            let [own, other] = [column, other].map(|column| &self.profiles[column]);
            let is_of_its_kind =
                other.is_numeric() || other.sizes.possible >= 0.5 && !own.is_numeric();
            is_of_its_kind && other.filled >= 0.5 * own.filled
        };
        let is_better = |&other: &usize| {
            self.list.columns[other]
                .claim
                .is_some_and(|other| other.rank() < claim.rank())
        };
        let is_per_assembly = claim.header == Header::Plain(Meaning::Quantity)
            && claim.qualifier == Qualifier::Finished;
        self.list
            .named(claim.header)
            .into_iter()
            .filter(is_better)
            .any(is_usable)
            || is_per_assembly
                && self
                    .list
                    .named(Header::Total)
                    .iter()
                    .any(|&total| self.profiles[total].is_whole())
    }

    /// Whether the only quantity is one such as `Qty per unit`.
    fn counts_per_assembly(&self) -> bool {
        let best = self
            .list
            .named(Header::Plain(Meaning::Quantity))
            .first()
            .copied();
        best.and_then(|column| self.list.columns[column].claim)
            .is_some_and(|claim| claim.qualifier == Qualifier::Finished)
    }

    fn of_size_texts(&self, column: usize, is_named: bool) -> Option<f64> {
        let sizes = &self.profiles[column].sizes;
        let share = if is_named { sizes.possible } else { sizes.sure };
        if share < if is_named { 0.3 } else { 0.5 } {
            return None;
        }
        // Beside longer numbers, a product is the section of a bar that is so long.
        let is_longer = |other: usize| {
            let profile = &self.profiles[other];
            let could_be_length = self.of_header(other, Meaning::Length) > OUTRANKED;
            could_be_length
                && profile.is_numeric()
                && !profile.is_numbering()
                && profile.median() > sizes.median
        };
        Some(if self.names_length {
            -12.0
        } else if (0..self.profiles.len()).any(is_longer) {
            -5.0
        } else if sizes.products >= 0.5 {
            // It stands for a length and a width.
            6.0
        } else {
            3.5
        })
    }
}

fn of_sides(profile: &Profile, meaning: Meaning) -> f64 {
    let is_width = meaning == Meaning::Width;
    let mut points = match profile.median() {
        20_000.0.. => -4.0,
        _ if profile.measured > 0.5 => 3.0,
        100.0.. => 3.0,
        20.0.. => 1.5,
        // A width is judged by the length beside it, which may be in inches or metres.
        _ if is_width && (profile.median() > 10.0 || !profile.is_whole()) => 1.0,
        _ if profile.is_whole() => -2.0,
        _ => -0.5,
    };
    if profile.has_zero() && !is_width {
        points -= 3.0;
    }
    if profile.is_surely_thickness() {
        points -= 2.0;
    }
    points
}

fn of_thicknesses(profile: &Profile) -> f64 {
    let is_steady = profile.variety == 1 && profile.sorted.len() >= 4;
    if profile.is_surely_thickness() || profile.could_be_boards() && is_steady {
        3.0
    } else if profile.could_be_boards() {
        1.5
    } else if profile.largest() <= 100.0
        && !profile.has_zero()
        && 2 * profile.variety <= profile.sorted.len().max(4)
    {
        0.0
    } else {
        -5.0
    }
}

fn of_quantities(profile: &Profile) -> f64 {
    if !profile.is_whole() {
        return -8.0;
    } else if profile.worded_counts > 0.5 {
        return 6.0;
    }
    let mut points = match profile.median() {
        101.0.. => -3.0,
        31.0.. => 0.0,
        11.0.. => 1.5,
        _ => 3.0,
    };
    if profile.has_zero() {
        points -= if profile.is_switch() { 6.0 } else { 2.0 };
    } else if profile.sorted[0] <= 2.0 {
        points += 1.0;
    }
    if profile.is_surely_thickness() {
        points -= 2.5;
    }
    // Numbers such as 1, 1, 2, 2, 3 count cabinets or sheets.
    if profile.is_ascending()
        && profile.sorted.len() >= 6
        && profile.variety > 2
        && !profile.is_numbering()
    {
        points -= 3.0;
    }
    points
}

/// What a width's numbers are worth beside a length's. Few panels are thirty times as long as wide.
pub fn of_proportion(length: f64, width: f64) -> f64 {
    match length / width {
        60.0.. => -6.0,
        25.0.. => -3.0,
        12.0.. => -1.5,
        ..0.02 => -6.0,
        ..0.08 => -3.0,
        _ => 0.5,
    }
}

/// The two sides of a panel are measured alike. Decimals in every row, beside whole millimetres,
/// are those of a weight or an area.
pub fn of_precision(length: &Profile, width: &Profile) -> f64 {
    let is_unlike = |whole: &Profile, other: &Profile| {
        whole.counts == 1.0
            && whole.median() > 300.0
            && other.counts < 0.5
            && other.measured < 0.5
            && other.variety > 2
    };
    if is_unlike(length, width) || is_unlike(width, length) {
        -5.0
    } else {
        0.0
    }
}
