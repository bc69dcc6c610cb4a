//! The command line. The doc comments here are its help.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser};

use super::destination::Destination;
use super::import::ImportArguments;
use super::values::{one_of, seconds};
use crate::advise::{AdviseMethod, AdviseOptions};
use crate::export::Format;
use crate::model::{Direction, InputError, Unit};
use crate::solve::{Crossover, GaOptions, LongestPiece, Method, MpgaOptions, Options, RffdOptions};

/// Plans how to cut parts from bars and sheets.
#[derive(Parser)]
#[command(name = "kerfwise", version)]
#[command(
    after_help = "Exit status: 0 done, 1 failed, 2 bad input or a wrong plan, 3 a plan that leaves parts out."
)]
pub enum Arguments {
    /// Say what to buy for a job and how to cut it
    Solve(Box<SolveArguments>),
    /// Say which stock length to order for each lot of a job
    Advise(AdviseArguments),
    /// Turn a cut list from a spreadsheet, a CAD program or a message into a job
    Import(ImportArguments),
    /// Check that a plan can be sawn and is right for its job
    Check(CheckArguments),
}

#[derive(Args)]
pub struct CheckArguments {
    /// The job, as JSON
    pub job: PathBuf,
    /// The plan, as JSON, or - for standard input
    pub plan: PathBuf,
    /// Also check that the job has this catalogue's stock, rules and prices
    #[arg(long, value_name = "FILE")]
    pub catalogue: Option<PathBuf>,
    /// Print the shopping list as JSON, with product codes and the total
    #[arg(long)]
    pub shopping_list: bool,
}

#[derive(Args)]
pub struct SolveArguments {
    /// The job, as JSON, or - for standard input
    pub job: PathBuf,
    /// Lots that it does not apply to use auto
    #[arg(long, default_value = "auto", value_parser = one_of(Method::ALL.iter().map(|&method| (method.name(), method))))]
    method: Method,
    #[command(flatten)]
    budget: Budget,
    /// Spend up to this much over the least cost on fewer patterns, as each is a saw set-up
    #[arg(long, value_name = "PERCENT")]
    fewer_patterns: Option<f64>,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten, next_help_heading = "For rffd and r-rffd")]
    rffd: RffdArguments,
    #[command(flatten, next_help_heading = "For ga")]
    ga: GaArguments,
    #[command(flatten, next_help_heading = "For mpga")]
    mpga: MpgaArguments,
}

#[derive(Args)]
pub struct AdviseArguments {
    /// The job, as JSON, or - for standard input. The first bought stock row of a lot gives its width
    pub job: PathBuf,
    /// The shortest stock to be had, in the job's unit or such as "2.4 m"
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    min: String,
    /// The longest stock to be had
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    max: String,
    /// Lengths are multiples of this [default: 1 mm, or 1/16 in a job in inches]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    step: Option<String>,
    /// The most lengths to order together, 1 to 3
    #[arg(long, value_name = "K", default_value_t = 1)]
    sizes: u32,
    /// Cuts from owned stock too, and compares with the present stock [default, but for JSON]
    #[arg(long, conflicts_with = "ignore_stock")]
    use_stock: bool,
    /// Cuts every part from the advised lengths [default for JSON]
    #[arg(long)]
    ignore_stock: bool,
    /// strips and search are the two methods of Yanasse, Zinober and Harris
    #[arg(long, default_value = "auto", value_parser = one_of(AdviseMethod::ALL.map(|method| (method.name(), method))))]
    method: AdviseMethod,
    #[command(flatten)]
    budget: Budget,
    #[command(flatten)]
    pub destination: Destination,
}

#[derive(Args)]
struct Budget {
    /// Bounds the whole call [default: 5, or none with --effort]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Bounds the work on each lot, so that the plan repeats exactly; 1000000 is roughly a second
    #[arg(long, value_name = "N")]
    effort: Option<u64>,
    /// Seeds every random choice
    #[arg(long, value_name = "N", default_value_t = Options::default().seed)]
    seed: u64,
    /// [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

#[derive(Args)]
struct RffdArguments {
    /// Choose the last bars by yield, like the others
    #[arg(long)]
    rffd_no_adjustment: bool,
    /// Where a bar must take the longest piece left
    #[arg(long, value_name = "RULE", default_value = "baseline", value_parser = one_of([
        ("baseline", LongestPiece::Baseline), ("strict", LongestPiece::Strict), ("free", LongestPiece::Free),
    ]))]
    rffd_longest_piece: LongestPiece,
}

#[derive(Args)]
struct GaArguments {
    /// Individuals
    #[arg(long, value_name = "N", default_value_t = GaOptions::default().population)]
    ga_population: u32,
    /// Generations
    #[arg(long, value_name = "N", default_value_t = GaOptions::default().generations)]
    ga_generations: u32,
    /// The best individuals that survive without the roulette
    #[arg(long, value_name = "N", default_value_t = GaOptions::default().elites)]
    ga_elites: u32,
    /// The chance of each kind of mutation in an individual
    #[arg(long, value_name = "CHANCE", default_value_t = GaOptions::default().mutation)]
    ga_mutation: f64,
    /// How genes are exchanged
    #[arg(long, value_name = "KIND", default_value = "controlled", value_parser = one_of([
        ("controlled", Crossover::Controlled), ("uniform", Crossover::Uniform),
    ]))]
    ga_crossover: Crossover,
}

#[derive(Args)]
struct MpgaArguments {
    /// Individuals for each gene of the chromosome
    #[arg(long, value_name = "N", default_value_t = MpgaOptions::default().population)]
    mpga_population: u32,
    /// At most; it stops after two with no gain
    #[arg(long, value_name = "N", default_value_t = MpgaOptions::default().phases)]
    mpga_phases: u32,
    /// In each phase
    #[arg(long, value_name = "N", default_value_t = MpgaOptions::default().generations)]
    mpga_generations: u32,
    /// The chance that a child has two parents
    #[arg(long, value_name = "CHANCE", default_value_t = MpgaOptions::default().crossover)]
    mpga_crossover: f64,
    /// The first cut of each sheet, where the lot allows either [default: by the seed]
    #[arg(long, value_name = "CUT", value_parser = one_of([("rip", Direction::Rip), ("cross", Direction::Cross)]))]
    mpga_first_cut: Option<Direction>,
}

impl SolveArguments {
    pub fn options(&self) -> Options {
        let Self {
            budget,
            rffd,
            ga,
            mpga,
            ..
        } = self;
        Options {
            method: self.method,
            time: budget.time,
            effort: budget.effort,
            seed: budget.seed,
            threads: budget.threads,
            fewer_patterns: self.fewer_patterns,
            rffd: RffdOptions {
                final_adjustment: !rffd.rffd_no_adjustment,
                longest_piece: rffd.rffd_longest_piece,
            },
            ga: GaOptions {
                population: ga.ga_population,
                generations: ga.ga_generations,
                elites: ga.ga_elites,
                mutation: ga.ga_mutation,
                crossover: ga.ga_crossover,
            },
            mpga: MpgaOptions {
                population: mpga.mpga_population,
                phases: mpga.mpga_phases,
                generations: mpga.mpga_generations,
                crossover: mpga.mpga_crossover,
                first_cut: mpga.mpga_first_cut,
            },
        }
    }
}

impl AdviseArguments {
    pub fn options(&self, unit: Unit, format: Format) -> Result<AdviseOptions, InputError> {
        let step = self.step.as_deref().unwrap_or_default();
        let range = AdviseOptions::read([&self.min, &self.max, step], unit)?;
        // Programs that read the JSON count on every pattern being cut from one of its `lengths`.
        let is_for_people = !matches!(format, Format::Json);
        Ok(AdviseOptions {
            use_stock: self.use_stock || (is_for_people && !self.ignore_stock),
            sizes: self.sizes,
            method: self.method,
            time: self.budget.time,
            effort: self.budget.effort,
            seed: self.budget.seed,
            threads: self.budget.threads,
            ..range
        })
    }
}
