//! The public options of the adviser, and their validation against a job.

use std::num::NonZeroUsize;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::curve::MaterialCurve;
use super::grid::Grid;
use super::lot_request::LotRequest;
use super::method::AdviseMethod;
use super::strips;
use crate::messages::{Argument, message};
use crate::model::{Axis, Entry, InputError, Job, Length, Lot, Part, Unit, limits};
use crate::solve::{Options, Scoreboard};

/// The lengths that [`advise`](crate::advise()) may choose from, and how it searches.
///
/// Start from [`AdviseOptions::new`] and set the fields that you need. Lengths are in the job's
/// unit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AdviseOptions {
    /// The shortest stock that can be ordered.
    pub min: f64,
    /// The longest stock that can be ordered.
    pub max: f64,
    /// Only multiples of this are advised. If it is not given, a length is one end of the range or
    /// a multiple of 1 mm, or of 1/16 in if the job is in inches.
    pub step: Option<f64>,
    /// How many different lengths may be ordered together, from 1 to 3.
    pub sizes: u32,
    /// Whether the job's own stock counts. Owned stock is then used and not bought, and the advice
    /// is compared with the present stock. Otherwise, as by default, every part is cut from the
    /// advised lengths.
    pub use_stock: bool,
    /// The way in which lengths are searched.
    pub method: AdviseMethod,
    /// The time limit of the whole call, though every lot gets a first plan. If neither this nor
    /// `effort` is given, the limit is five seconds.
    pub time: Option<Duration>,
    /// A limit on the work for each lot and each of the `sizes`, where a million is roughly a
    /// second. The same job, seed and effort give the same advice on any machine.
    pub effort: Option<u64>,
    /// The seed of every random choice.
    pub seed: u64,
    /// The number of threads to search on. The default is one for each core.
    pub threads: Option<NonZeroUsize>,
}

/// Options that have been validated against a job. It is all that a worker needs to advise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AdviceRequest {
    lots: Vec<LotRequest>,
    options: Options,
}

impl AdviseOptions {
    pub(crate) const MOST_SIZES: u32 = 3;

    /// Asks for one length from `min` to `max`, found by [`AdviseMethod::Auto`].
    pub fn new(min: f64, max: f64) -> Self {
        Self {
            min,
            max,
            step: None,
            sizes: 1,
            use_stock: false,
            method: AdviseMethod::Auto,
            time: None,
            effort: None,
            seed: 0,
            threads: None,
        }
    }

    /// Makes the options from lengths as a user types them. The step may be blank.
    pub(crate) fn read([min, max, step]: [&str; 3], unit: Unit) -> Result<Self, InputError> {
        let read = |field, text: &str| -> Result<f64, InputError> {
            let length = read_length(field, &Entry::typed(text.to_owned()), unit)?;
            Ok(unit.number(length))
        };
        let mut options = Self::new(read("min", min)?, read("max", max)?);
        if !step.trim().is_empty() {
            options.step = Some(read("step", step)?);
        }
        Ok(options)
    }

    /// Validates the options against a job.
    pub(crate) fn request(&self, job: &Job) -> Result<AdviceRequest, InputError> {
        if !(1..=Self::MOST_SIZES).contains(&self.sizes) {
            let most = u64::from(Self::MOST_SIZES);
            let cause = message!("out-of-range", least = 1_u64, most = most);
            return Err(InputError::new("sizes", cause));
        }
        let mut needs_by_lot = Vec::new();
        for (index, lot) in job.lots.iter().enumerate() {
            needs_by_lot.push(part_needs(index, lot, job.unit)?);
        }
        let longest_need = needs_by_lot.iter().flatten().max_by_key(|need| need.length);
        let Some(longest_need) = longest_need else {
            return Err(InputError::new("lots", message!("no-lots")));
        };
        let grid = self.grid(longest_need, job.unit)?;

        let mut lots = Vec::new();
        for (index, needs) in needs_by_lot.iter().enumerate() {
            lots.push(self.lot_request(job, index, needs, grid)?);
        }
        let options = Options {
            time: self.time,
            effort: self
                .effort
                .map(|effort| effort.saturating_mul(self.sizes.into())),
            seed: self.seed,
            threads: self.threads,
            ..Options::default()
        };
        Ok(AdviceRequest { lots, options })
    }

    fn lot_request(
        &self,
        job: &Job,
        index: usize,
        needs: &[PartNeed],
        grid: Grid,
    ) -> Result<LotRequest, InputError> {
        let lot = &job.lots[index];
        let on_longest_boards = lot.with_lengths(&[grid.max], job.unit);
        if on_longest_boards.crowding_part().is_some() {
            let cause = message!(
                "too-many-pieces-per-stock",
                limit = limits::PIECES_PER_STOCK
            );
            return Err(InputError::new("max", cause));
        }
        if self.method == AdviseMethod::Strips {
            strips::refuse_unsuited(index, lot)?;
        }

        let on_grid = |length: Option<Length>| grid.round_up(length.unwrap_or(grid.min));
        let all_lengths = needs.iter().map(|need| need.length);
        let bought_lengths = needs
            .iter()
            .filter(|need| !(self.use_stock && fits_owned_stock(lot, need.part)))
            .map(|need| need.length);
        // A board that holds no part is of no use, even in a mix.
        let min = on_grid(all_lengths.clone().min());
        Ok(LotRequest {
            lot: lot.clone(),
            use_stock: self.use_stock,
            unit: job.unit,
            currency: job.currency,
            grid: Grid { min, ..grid },
            shortest_single: on_grid(bought_lengths.max()).max(min),
            shortest_for_all_parts: on_grid(all_lengths.max()),
            sizes: self.sizes as usize,
            method: self.method,
        })
    }

    /// Makes the grid of lengths, and refuses one that has no length for the job's longest part.
    fn grid(&self, longest_need: &PartNeed, unit: Unit) -> Result<Grid, InputError> {
        let read = |field, number: f64| read_length(field, &Entry::Number(number), unit);
        let min = read("min", self.min)?;
        let max = read("max", self.max)?;
        let grid = match self.step {
            Some(step) => {
                let step = read("step", step)?;
                Grid {
                    min: min.rounded_up(step),
                    max: max.rounded_down(step),
                    step,
                }
            }
            None => Grid {
                min,
                max,
                step: default_step(unit),
            },
        };

        let text = |length: Length| Argument::Figure(unit.with_symbol(length));
        let needed = longest_need.length;
        let shortest = text(needed.rounded_up(grid.step));
        if min > max {
            let cause = message!(
                "range-reversed",
                min = text(min),
                max = text(max),
                shortest = shortest
            );
            return Err(InputError::new("max", cause));
        }
        if max < needed {
            let part = longest_need.part.title();
            let cause = message!("range-too-short", part = part, shortest = shortest);
            return Err(InputError::new("max", cause));
        }
        if grid.max < needed.max(min) {
            let shortest = text(needed.max(min).rounded_up(grid.step));
            let cause = message!(
                "range-between-steps",
                step = text(grid.step),
                shortest = shortest
            );
            return Err(InputError::new("step", cause));
        }
        Ok(grid)
    }
}

impl AdviceRequest {
    /// Makes the blank record, with an empty curve for each lot, that the runners then fill.
    pub fn scoreboard(&self) -> Scoreboard<MaterialCurve> {
        let curves = self.lots.iter().cloned().map(MaterialCurve::new);
        Scoreboard::new(curves, &self.options)
    }
}

/// A part, and the length of the shortest board that holds it.
struct PartNeed<'a> {
    part: &'a Part,
    length: Length,
}

/// Finds the need of each part that is switched on, and refuses a part that is too wide for any
/// length. `index` is the lot's place in its job, which an error names.
fn part_needs(index: usize, lot: &Lot, unit: Unit) -> Result<Vec<PartNeed<'_>>, InputError> {
    if lot.pieces() == 0 {
        let field = format!("lots[{index}].parts");
        return Err(InputError::new(field, message!("no-parts")));
    }
    let width = lot.usable(lot.first_bought_stock()).size()[Axis::Y];
    let mut needs = Vec::new();
    for (row, part) in lot.parts.iter().enumerate() {
        if !part.is_enabled() {
            continue;
        }
        let orientations = [part.size, part.size.turned_if(part.rotate)];
        let fitting = orientations.iter().filter(|size| size[Axis::Y] <= width);
        let Some(length) = fitting.map(|size| size[Axis::X]).min() else {
            let width = Argument::Figure(unit.with_symbol(width));
            let cause = message!(
                "too-wide-for-any-length",
                part = part.title(),
                width = width
            );
            let field = format!("lots[{index}].parts[{row}].width");
            return Err(InputError::new(field, cause));
        };
        let length = length + lot.trims(Axis::X);
        needs.push(PartNeed { part, length });
    }
    Ok(needs)
}

/// Whether some owned bar or sheet is large enough for the part.
fn fits_owned_stock(lot: &Lot, part: &Part) -> bool {
    lot.owned_stock().any(|stock| {
        let room = lot.usable(stock).size();
        part.size.fits_in(room) || part.size.turned_if(part.rotate).fits_in(room)
    })
}

fn read_length(field: &str, entry: &Entry, unit: Unit) -> Result<Length, InputError> {
    entry
        .side(unit)
        .map_err(|cause| InputError::new(field, cause))
}

fn default_step(unit: Unit) -> Length {
    if unit == Unit::Inch {
        Unit::Inch.length(1.0 / 16.0)
    } else {
        Unit::Millimetre.length(1.0)
    }
}
