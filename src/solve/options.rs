//! The choice of method, its budget and each paper's parameters.

use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::messages::message;
use crate::model::{Direction, InputError, Job, Kind};

/// How to search. Start from [`Options::default`] and set what you need.
///
/// Where it is read with serde, a field that is left out has its default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// Lots that it does not apply to use [`Method::Auto`].
    pub method: Method,
    /// Bounds the whole call, though every lot gets a first plan. With neither this nor `effort`, five seconds.
    pub time: Option<Duration>,
    /// Bounds the work on each lot; a million is roughly a second. The same job, seed and effort give the same plan on
    /// any machine and any number of threads.
    pub effort: Option<u64>,
    /// Seeds every random choice.
    pub seed: u64,
    /// One for each core if not given.
    pub threads: Option<NonZeroUsize>,
    /// Spends up to this percentage over the least cost found on fewer patterns, as each is a saw set-up. With 0, it
    /// only puts few patterns before long offcuts.
    pub fewer_patterns: Option<f64>,
    /// For `rffd` and `r-rffd`.
    pub rffd: RffdOptions,
    /// For `ga`.
    pub ga: GaOptions,
    /// For `mpga`.
    pub mpga: MpgaOptions,
}

impl Options {
    pub(crate) const DEFAULT_TIME: Duration = Duration::from_secs(5);

    pub(crate) fn time_limit(&self) -> Option<Duration> {
        self.time
            .or(self.effort.is_none().then_some(Self::DEFAULT_TIME))
    }

    /// Refuses parameters out of range, and lots too large for the method.
    pub(crate) fn validate(&self, job: &Job) -> Result<(), InputError> {
        let within = |field: &str, value: f64, range: RangeInclusive<u64>| {
            let (least, most) = range.into_inner();
            let holds = (least as f64..=most as f64).contains(&value);
            holds.then_some(()).ok_or_else(|| {
                InputError::new(field, message!("out-of-range", least = least, most = most))
            })
        };
        within("fewerPatterns", self.fewer_patterns.unwrap_or(0.0), 0..=100)?;
        within("ga.population", self.ga.population.into(), 4..=10_000)?;
        within(
            "ga.elites",
            self.ga.elites.into(),
            0..=u64::from(self.ga.population / 2),
        )?;
        within("ga.mutation", self.ga.mutation, 0..=1)?;
        within("mpga.population", self.mpga.population.into(), 1..=100)?;
        within("mpga.phases", self.mpga.phases.into(), 1..=u32::MAX.into())?;
        within("mpga.crossover", self.mpga.crossover, 0..=1)?;

        for (index, lot) in job.lots.iter().enumerate() {
            let method = self.method.for_kind(lot.kind);
            if let Some(limit) = method.piece_limit() {
                lot.refuse_more_pieces(limit, method.name(), index)?;
            }
        }
        Ok(())
    }
}

/// A way to search. `docs/methods.md` describes each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// `auto`: the best that can be found in the time, for bars and sheets.
    #[default]
    Auto,
    /// `ffd`: first fit decreasing, for bars.
    Ffd,
    /// `bfd`: best fit decreasing, for bars.
    Bfd,
    /// `rffd`: revised first fit decreasing, for bars.
    Rffd,
    /// `r-rffd`: recursive RFFD, for bars.
    RecursiveRffd,
    /// `ga`: the genetic algorithm with extended elitism, for bars.
    Ga,
    /// `enumerate`: every combination of stock in rising cost, with an exact test, for bars.
    Enumerate,
    /// `mpga`: the multi-phase genetic algorithm, for sheets.
    Mpga,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[
        Self::Auto,
        Self::Ffd,
        Self::Bfd,
        Self::Rffd,
        Self::RecursiveRffd,
        Self::Ga,
        Self::Enumerate,
        Self::Mpga,
    ];

    /// As on the command line and in plans.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Ffd => "ffd",
            Self::Bfd => "bfd",
            Self::Rffd => "rffd",
            Self::RecursiveRffd => "r-rffd",
            Self::Ga => "ga",
            Self::Enumerate => "enumerate",
            Self::Mpga => "mpga",
        }
    }

    /// The method of that [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|method| method.name() == name)
    }

    pub(crate) fn for_kind(self, kind: Kind) -> Self {
        if (self == Self::Mpga) == (kind == Kind::Sheet) {
            self
        } else {
            Self::Auto
        }
    }

    pub(crate) fn all_for(kind: Kind) -> impl Iterator<Item = Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(move |&method| method.for_kind(kind) == method)
    }

    /// The most pieces in a lot, for the methods that work piece by piece.
    fn piece_limit(self) -> Option<u64> {
        match self {
            Self::Auto | Self::Ffd | Self::Bfd => None,
            Self::Rffd | Self::RecursiveRffd => Some(10_000),
            Self::Ga | Self::Enumerate | Self::Mpga => Some(1_000),
        }
    }
}

/// The variants in Table 4 of Toyoda and Takeyasu's paper on recursive RFFD. The default is their baseline.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct RffdOptions {
    /// Whether the last bars are chosen by their total rather than by yield.
    pub final_adjustment: bool,
    /// Where a bar must take the longest piece left.
    pub longest_piece: LongestPiece,
}

impl Default for RffdOptions {
    fn default() -> Self {
        Self {
            final_adjustment: true,
            longest_piece: LongestPiece::Baseline,
        }
    }
}

/// Where a bar must take the longest piece left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LongestPiece {
    /// In RFFD and so in R-RFFD's trial runs, but not in R-RFFD's own choice.
    Baseline,
    /// Everywhere: the paper's "strict condition".
    Strict,
    /// Nowhere: the paper's "condition free".
    Free,
}

/// The parameters of Toyoda and Takeyasu's genetic algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct GaOptions {
    /// Individuals, 4 to 10,000.
    pub population: u32,
    /// After the first.
    pub generations: u32,
    /// The best individuals that survive without the roulette, at most half the population.
    pub elites: u32,
    /// The chance of each kind of mutation in an individual.
    pub mutation: f64,
    /// How genes are exchanged.
    pub crossover: Crossover,
}

impl Default for GaOptions {
    fn default() -> Self {
        Self {
            population: 500,
            generations: 200,
            elites: 0,
            mutation: 0.1,
            crossover: Crossover::Controlled,
        }
    }
}

/// How the genetic algorithm for bars exchanges genes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Crossover {
    /// Extended elitism: the less a bar wastes, the likelier its genes stay together.
    Controlled,
    /// Each gene from either parent alike.
    Uniform,
}

/// The parameters of Yu and others' multi-phase genetic algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct MpgaOptions {
    /// Individuals for each gene of the chromosome, 1 to 100.
    pub population: u32,
    /// At most. It stops after two with no gain.
    pub phases: u32,
    /// In each phase.
    pub generations: u32,
    /// The chance that a child has two parents.
    pub crossover: f64,
    /// The first cut of each sheet, where the lot allows either. If not given, the seed decides.
    pub first_cut: Option<Direction>,
}

impl Default for MpgaOptions {
    fn default() -> Self {
        Self {
            population: 30,
            phases: 5,
            generations: 50,
            crossover: 0.9,
            first_cut: None,
        }
    }
}
