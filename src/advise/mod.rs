//! Finds which length of stock to order, after Yanasse, Zinober and Harris (1992). That is "the
//! paper" in the comments here, and `docs/methods.md` says where we depart from it.
//!
//! The width of the stock is fixed, and its length may be chosen from a range. A *board* here is
//! one bar or sheet that is bought. The aim is the least *total length* of boards, which at a fixed
//! width is the least material. A *mix* is two or three lengths that are ordered together, and
//! `sizes` is the number of different lengths that the user allows.
//!
//! To *probe* some lengths is to run the ordinary solver for a while, with boards of those lengths
//! as its stock. That gives a plan, and a lower bound on the number of boards. Both go on the lot's
//! [`MaterialCurve`], and the advice is the lowest point of that curve. The methods differ in which
//! lengths they try.
//!
//! The user may ask that the job's own stock counts. Every probe may then also use the *owned*
//! stock, which is in the shop already and so is free. The lot is planned on its *present* stock as
//! well, which is all the stock that the job lists, and the advice is compared with that plan.
//!
//! The searches run as the solvers' do. Each is an `async fn` that counts its *work*, in estimated
//! nanoseconds, on a meter that pauses it, so that it needs no clock. Several *lanes*, which are
//! copies of a search with different random numbers, may work on one lot side by side.
//!
//! Each file imports only from those above it in this table.
//!
//! | file | holds |
//! |---|---|
//! | `tuning` | the numbers that steer the searches |
//! | `method`, `grid` | the names of the methods, and the lengths that may be ordered |
//! | `lot_request` | what is asked for one lot |
//! | `curve` | the best plans and lower bounds that are known, by length |
//! | `best_lengths`, `warm_start` | the best lengths for a given plan, and a first plan for given lengths |
//! | `prober` | the probing of lengths |
//! | `refiner`, `mixes`, `auto` | the default method |
//! | `strips`, `bisection` | the paper's two methods |
//! | `present` | the planning of the present stock |
//! | `best_known` | what lets the solvers' runners run these searches |
//! | `proposal`, `purchase`, `answer` | the way from a curve to checked plans, prices and advice |
//! | `options` | the public options, and their validation |

mod answer;
mod auto;
mod best_known;
mod best_lengths;
mod bisection;
mod curve;
mod grid;
mod lot_request;
mod method;
mod mixes;
mod options;
mod present;
mod prober;
mod proposal;
mod purchase;
mod refiner;
mod strips;
mod tuning;
mod warm_start;

pub use answer::advice;
pub use curve::MaterialCurve;
pub use method::AdviseMethod;
pub use options::{AdviceRequest, AdviseOptions};
pub use proposal::Proposal;
pub use purchase::Purchase;
