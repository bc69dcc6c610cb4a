//! The range of lengths, the method and its budget.

use std::num::NonZeroUsize;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::lot_request::{Grid, LotRequest, fits_owned_stock, shortest_lengths};
use super::{MaterialCurve, strips};
use crate::messages::{Argument, Message, message};
use crate::model::{Entry, InputError, Job, Length, Lot, Unit, limits};
use crate::solve::{Ledger, Options};

/// What to advise on. Start from [`AdviseOptions::new`] and set what you need. Lengths are in the job's unit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AdviseOptions {
    /// The shortest stock to be had.
    pub min: f64,
    /// The longest stock to be had.
    pub max: f64,
    /// Lengths are multiples of this. If not given, of 1 mm or in a job in inches 1/16, or an end of the range.
    pub step: Option<f64>,
    /// The most lengths to order together, 1 to 3.
    pub sizes: u32,
    /// Whether the job's own stock counts. Owned stock is then used and not bought, and the advice is compared with the
    /// present stock. Otherwise, as by default, every part is cut from the advised lengths.
    pub use_stock: bool,
    /// How to search.
    pub method: AdviseMethod,
    /// Bounds the whole call, though every lot gets a first plan. With neither this nor `effort`, five seconds.
    pub time: Option<Duration>,
    /// Bounds the work on each lot, for each of the `sizes`, so that the advice repeats exactly.
    pub effort: Option<u64>,
    /// Seeds every random choice.
    pub seed: u64,
    /// One for each core if not given.
    pub threads: Option<NonZeroUsize>,
}

/// A way to find the length. `docs/methods.md` describes each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum AdviseMethod {
    /// `auto`: the best that can be found in the time.
    #[default]
    Auto,
    /// `strips`: the paper's Method 1, which balances strips over boards.
    Strips,
    /// `search`: the paper's Method 2, a bisection on the total area.
    Search,
}

/// Options that have been found to suit their job.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AdviceRequest {
    lots: Vec<LotRequest>,
    options: Options,
}

impl AdviseMethod {
    pub(crate) const ALL: [Self; 3] = [Self::Auto, Self::Strips, Self::Search];

    /// As on the command line and in plans.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Strips => "strips",
            Self::Search => "search",
        }
    }
}

impl AdviseOptions {
    pub(crate) const MOST_SIZES: u32 = 3;

    /// One length from `min` to `max`, by `auto`.
    pub fn new(min: f64, max: f64) -> Self {
        let method = AdviseMethod::Auto;
        Self {
            min,
            max,
            step: None,
            sizes: 1,
            use_stock: false,
            method,
            time: None,
            effort: None,
            seed: 0,
            threads: None,
        }
    }

    /// The same, from lengths as a user types them.
    pub(crate) fn read([min, max, step]: [&str; 3], unit: Unit) -> Result<Self, InputError> {
        let read = |field, text: &str| {
            let length = Entry::typed(text.to_owned())
                .side(unit)
                .map_err(|cause| InputError::new(field, cause))?;
            Ok(unit.number(length))
        };
        let options = Self::new(read("min", min)?, read("max", max)?);
        Ok(Self {
            step: (!step.trim().is_empty())
                .then(|| read("step", step))
                .transpose()?,
            ..options
        })
    }

    pub(crate) fn request(&self, job: &Job) -> Result<AdviceRequest, InputError> {
        if !(1..=Self::MOST_SIZES).contains(&self.sizes) {
            return Err(InputError::new(
                "sizes",
                message!(
                    "out-of-range",
                    least = 1_u64,
                    most = u64::from(Self::MOST_SIZES)
                ),
            ));
        }
        let needs = job
            .lots
            .iter()
            .enumerate()
            .map(|(index, lot)| shortest_lengths(index, lot, job.unit));
        let needs: Vec<Vec<Length>> = needs.collect::<Result<_, _>>()?;
        let parts = needs.iter().flatten().zip(
            job.lots
                .iter()
                .flat_map(|lot| &lot.parts)
                .filter(|part| part.is_enabled()),
        );
        let (needed, part) = parts
            .max_by_key(|&(need, _)| need)
            .map(|(&need, part)| (need, part.title()))
            .unwrap_or_default();
        let grid = self.grid(needed, part, job.unit)?;

        let request = |(index, (lot, needs)): (usize, (&Lot, Vec<Length>))| {
            if lot
                .with_lengths(&[grid.max], job.unit)
                .crowding_part()
                .is_some()
            {
                return Err(InputError::new(
                    "max",
                    message!(
                        "too-many-pieces-per-stock",
                        limit = limits::PIECES_PER_STOCK
                    ),
                ));
            } else if self.method == AdviseMethod::Strips {
                strips::refuse_unsuited(index, lot)?;
            }
            let on_grid = |need: Option<&Length>| grid.up(*need.unwrap_or(&grid.min));
            let min = on_grid(needs.iter().min());
            let parts = lot.parts.iter().filter(|part| part.is_enabled());
            let needs_of_bought = parts
                .zip(&needs)
                .filter(|(part, _)| !(self.use_stock && fits_owned_stock(lot, part)))
                .map(|(_, need)| need);
            Ok(LotRequest {
                lot: lot.clone(),
                use_stock: self.use_stock,
                unit: job.unit,
                currency: job.currency,
                grid: Grid { min, ..grid },
                shortest: on_grid(needs_of_bought.max()).max(min),
                shortest_for_all: on_grid(needs.iter().max()),
                sizes: self.sizes as usize,
                method: self.method,
            })
        };
        let lots = job
            .lots
            .iter()
            .zip(needs)
            .enumerate()
            .map(request)
            .collect::<Result<_, _>>()?;
        let effort = self
            .effort
            .map(|effort| effort.saturating_mul(self.sizes.into()));
        let options = Options {
            time: self.time,
            effort,
            seed: self.seed,
            threads: self.threads,
            ..Options::default()
        };
        Ok(AdviceRequest { lots, options })
    }

    /// `needed` is the shortest stock that holds every part, and `part` the one that it takes.
    fn grid(&self, needed: Length, part: String, unit: Unit) -> Result<Grid, InputError> {
        let read = |field, number: f64| {
            Entry::Number(number)
                .side(unit)
                .map_err(|cause| InputError::new(field, cause))
        };
        let (min, max) = (read("min", self.min)?, read("max", self.max)?);
        let grid = match self.step.map(|step| read("step", step)).transpose()? {
            Some(step) => Grid {
                min: min.rounded_up(step),
                max: max.rounded_down(step),
                step,
            },
            None if unit == Unit::Inch => Grid {
                min,
                max,
                step: unit.length(1.0 / 16.0),
            },
            None => Grid {
                min,
                max,
                step: Unit::Millimetre.length(1.0),
            },
        };
        let text = |length: Length| Argument::Figure(unit.with_symbol(length));
        let refuse = |field, cause: Message| Err(InputError::new(field, cause));
        let shortest = text(needed.rounded_up(grid.step));
        let next_step = text(needed.max(min).rounded_up(grid.step));
        if min > max {
            refuse(
                "max",
                message!(
                    "range-reversed",
                    min = text(min),
                    max = text(max),
                    shortest = shortest
                ),
            )
        } else if max < needed {
            refuse(
                "max",
                message!("range-too-short", part = part, shortest = shortest),
            )
        } else if grid.max < needed.max(min) {
            refuse(
                "step",
                message!(
                    "range-between-steps",
                    step = text(grid.step),
                    shortest = next_step
                ),
            )
        } else {
            Ok(grid)
        }
    }
}

impl AdviceRequest {
    pub fn ledger(&self) -> Ledger<MaterialCurve> {
        Ledger::new(
            self.lots.iter().cloned().map(MaterialCurve::new),
            &self.options,
        )
    }
}
