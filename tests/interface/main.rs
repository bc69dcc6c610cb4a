//! A program written against every public item of release 0.1.0. It must keep compiling.
//!
//! Add to it when a release adds to the interface. A line that no longer compiles is a break for
//! somebody's program too, so mend the library and not the line. `types/` has the same release's
//! TypeScript declarations, which `tests/packages/types.test.js` holds today's against.

use std::error::Error;
use std::fmt::Debug;
use std::num::NonZeroUsize;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::Duration;

use kerfwise::{
    Advice, AdviseMethod, AdviseOptions, CheckError, Crossover, Cut, Direction, Extent, GaOptions,
    InputError, Job, LongestPiece, LotAdvice, LotPlan, Method, MpgaOptions, Obstacle, Options,
    Pattern, Piece, Plan, Reason, Region, RffdOptions, SolveError, Status, Trial, Unit, Unplaced,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Compiles only if each type has all these traits.
macro_rules! implement {
    ([$($bounds:tt)+]: $($type:ty),+) => {
        const _: () = {
            const fn bounded<T: $($bounds)+>() {}
            $(bounded::<$type>();)+
        };
    };
}

/// Compiles only if the struct has these public fields, of exactly these types.
macro_rules! fields {
    ($type:ty { $($field:ident: $field_type:ty),+ $(,)? }) => {
        $(const _: fn(&mut $type) -> &mut $field_type = |value| exactly(&mut value.$field);)+
    };
}

/// Compiles only if the enum has these variants with no data, and `as` gives them these numbers.
macro_rules! variants {
    ($type:ty { $($variant:ident = $number:literal),+ $(,)? }) => {
        $(const _: () = assert!(<$type>::$variant as usize == $number);)+
    };
}

/// Keeps a reference from being coerced, as that of a `Box<String>` would be to that of a `String`.
fn exactly<T: Same<U>, U>(value: &mut T) -> &mut U {
    value.same()
}

trait Same<T> {
    fn same(&mut self) -> &mut T;
}

impl<T> Same<T> for T {
    fn same(&mut self) -> &mut T {
        self
    }
}

implement!(
    [Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static]:
    Advice, AdviseMethod, AdviseOptions, CheckError, Crossover, Cut, Direction, Extent, GaOptions,
    InputError, Job, LongestPiece, LotAdvice, LotPlan, Method, MpgaOptions, Obstacle, Options,
    Pattern, Piece, Plan, Reason, Region, RffdOptions, SolveError, Status, Trial, Unit, Unplaced
);
implement!(
    [Copy]:
    AdviseMethod, Crossover, Cut, Direction, Extent, GaOptions, LongestPiece, Method, MpgaOptions,
    Obstacle, Piece, Reason, Region, RffdOptions, Status, Unit, Unplaced
);
implement!(
    [Eq]:
    AdviseMethod, Crossover, Direction, Job, LongestPiece, Method, Obstacle, Reason, Status, Unit
);
implement!([Default]: AdviseMethod, GaOptions, Method, MpgaOptions, Options, RffdOptions, Unit);
implement!(
    [Serialize + DeserializeOwned]:
    AdviseMethod, Crossover, Cut, Direction, Extent, GaOptions, LongestPiece, LotPlan, Method,
    MpgaOptions, Obstacle, Options, Pattern, Piece, Plan, Reason, Region, RffdOptions, Status, Unit,
    Unplaced
);
implement!([Serialize]: Advice, LotAdvice, Trial);
implement!([Error]: CheckError, InputError, SolveError);
implement!([From<CheckError> + From<InputError>]: SolveError);

// Every struct with public fields is `#[non_exhaustive]`, so no program has a literal of one.
fields!(Plan { version: u64, unit: Unit, lots: Vec<LotPlan> });
fields!(LotPlan {
    name: String,
    method: String,
    status: Status,
    cost: f64,
    bound: f64,
    material_yield: f64,
    patterns: Vec<Pattern>,
    unplaced: Vec<Unplaced>,
});
fields!(Pattern {
    stock: usize,
    count: u64,
    pieces: Vec<Piece>,
    cuts: Vec<Cut>,
    offcuts: Vec<Region>,
});
fields!(Piece { part: usize, x: f64, y: Option<f64>, rotated: Option<bool> });
fields!(Cut {
    direction: Direction,
    stage: u64,
    at: f64,
    panel: Region
});
fields!(Region { x: f64, y: Option<f64>, length: f64, width: Option<f64> });
fields!(Extent { length: f64, width: Option<f64> });
fields!(Unplaced {
    part: usize,
    quantity: u64,
    reason: Reason,
    usable: Option<Extent>,
    cause: Option<Obstacle>,
});
fields!(Advice { version: u64, unit: Unit, lots: Vec<LotAdvice> });
fields!(LotAdvice {
    lengths: Vec<f64>,
    material: f64,
    status: Status,
    plan: LotPlan,
    tried: Vec<Trial>,
});
fields!(Trial { lengths: Vec<f64>, count: u64, material: f64 });
fields!(Options {
    method: Method,
    time: Option<Duration>,
    effort: Option<u64>,
    seed: u64,
    threads: Option<NonZeroUsize>,
    fewer_patterns: Option<f64>,
    rffd: RffdOptions,
    ga: GaOptions,
    mpga: MpgaOptions,
});
fields!(RffdOptions {
    final_adjustment: bool,
    longest_piece: LongestPiece
});
fields!(GaOptions {
    population: u32,
    generations: u32,
    elites: u32,
    mutation: f64,
    crossover: Crossover,
});
fields!(MpgaOptions {
    population: u32,
    phases: u32,
    generations: u32,
    crossover: f64,
    first_cut: Option<Direction>,
});
fields!(AdviseOptions {
    min: f64,
    max: f64,
    step: Option<f64>,
    sizes: u32,
    method: AdviseMethod,
    time: Option<Duration>,
    effort: Option<u64>,
    seed: u64,
    threads: Option<NonZeroUsize>,
});

variants!(Unit { Millimetre = 0, Centimetre = 1, Metre = 2, Inch = 3 });
variants!(Status { Optimal = 0, Feasible = 1 });
variants!(Reason { FitsNoStock = 0, StockRanOut = 1 });
variants!(Obstacle { Grain = 0, Trim = 1, Size = 2 });
variants!(Direction { Rip = 0, Cross = 1 });
variants!(LongestPiece { Baseline = 0, Strict = 1, Free = 2 });
variants!(Crossover { Controlled = 0, Uniform = 1 });
variants!(AdviseMethod { Auto = 0, Strips = 1, Search = 2 });
variants!(Method {
    Auto = 0,
    Ffd = 1,
    Bfd = 2,
    Rffd = 3,
    RecursiveRffd = 4,
    Ga = 5,
    Enumerate = 6,
    Mpga = 7,
});

// These two enums are exhaustive, so they cannot gain a variant.
const _: fn(Direction) = |(Direction::Rip | Direction::Cross)| {};
const _: fn(LongestPiece) =
    |(LongestPiece::Baseline | LongestPiece::Strict | LongestPiece::Free)| {};

// Nor can these variants gain a field.
const _: fn(InputError) -> SolveError = SolveError::Input;
const _: fn(CheckError) -> SolveError = SolveError::Check;

const _: fn(&Job, &Options) -> Result<Plan, SolveError> = kerfwise::solve;
const _: fn(&Job, &AdviseOptions) -> Result<Advice, SolveError> = kerfwise::advise;
const _: fn(&Job, &Plan) -> Result<(), CheckError> = kerfwise::check;
const _: fn(&Job, &Plan) -> Result<String, CheckError> = kerfwise::export::to_text;
const _: fn(&Job, &Plan) -> Result<String, CheckError> = kerfwise::export::to_svg;
const _: fn(&Plan) -> String = Plan::to_json;
const _: fn(&Advice) -> String = Advice::to_json;
const _: fn(&Advice, &Job) -> (Job, Plan) = Advice::apply;
const _: fn(f64, f64) -> AdviseOptions = AdviseOptions::new;
const _: fn(AdviseMethod) -> &'static str = AdviseMethod::name;
const _: fn(Method) -> &'static str = Method::name;
const _: fn(&str) -> Option<Method> = Method::from_name;
const _: &[Method] = Method::ALL;

// Generic functions cannot be held as pointers, so they are called with the widest argument.
fn _read_job(json: impl AsRef<[u8]>) -> Result<Job, InputError> {
    Job::from_json(json)
}

fn _read_plan(json: impl AsRef<[u8]>) -> Result<Plan, InputError> {
    Plan::from_json(json)
}

fn _fields(error: &InputError) -> impl Iterator<Item = &str> + Send + Sync {
    error.fields()
}

/// As the release writes them, with no field at its default.
const RELEASED_OPTIONS: &str = r#"{
    "method": "RecursiveRffd", "time": {"secs": 2, "nanos": 500000000}, "effort": 1000, "seed": 7,
    "threads": 2, "fewer_patterns": 1.5,
    "rffd": {"final_adjustment": false, "longest_piece": "Strict"},
    "ga": {"population": 40, "generations": 9, "elites": 2, "mutation": 0.25, "crossover": "Uniform"},
    "mpga": {"population": 3, "phases": 2, "generations": 8, "crossover": 0.5, "first_cut": "rip"}
}"#;

#[test]
fn the_released_json_of_options_still_reads() {
    let mut expected = Options::default();
    expected.method = Method::RecursiveRffd;
    expected.time = Some(Duration::from_millis(2500));
    expected.effort = Some(1000);
    expected.seed = 7;
    expected.threads = NonZeroUsize::new(2);
    expected.fewer_patterns = Some(1.5);
    expected.rffd.final_adjustment = false;
    expected.rffd.longest_piece = LongestPiece::Strict;
    expected.ga.population = 40;
    expected.ga.generations = 9;
    expected.ga.elites = 2;
    expected.ga.mutation = 0.25;
    expected.ga.crossover = Crossover::Uniform;
    expected.mpga.population = 3;
    expected.mpga.phases = 2;
    expected.mpga.generations = 8;
    expected.mpga.crossover = 0.5;
    expected.mpga.first_cut = Some(Direction::Rip);

    let read: Options = serde_json::from_str(RELEASED_OPTIONS).unwrap();
    assert_eq!(read, expected);
}

/// This is what lets options gain a field.
#[test]
fn an_option_that_is_left_out_has_its_default() {
    for json in ["{}", r#"{"rffd": {}, "ga": {}, "mpga": {}}"#] {
        let read: Options = serde_json::from_str(json).unwrap();
        assert_eq!(read, Options::default());
    }
}
