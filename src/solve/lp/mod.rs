//! The pattern LP of Gilmore and Gomory, and the searches for whole solutions that are built on it.
//!
//! The LP has a variable for each pattern, which says how often it is cut:
//!
//! ```text
//! minimise    Σₚ cₚ xₚ                         cₚ is the cost of pattern p's bin
//! subject to  Σₚ aᵢₚ xₚ ≥ dᵢ    for each item   aᵢₚ is the copies of item i in pattern p
//!             lⱼ ≤ Σ xₚ ≤ uⱼ    for each bin    the sum is over the patterns on bin j
//! ```
//!
//! There are too many patterns to list, so it is solved by column generation.
//!
//! | file | does |
//! |---|---|
//! | `goal` | says which criterion is minimised, and for which residual problem |
//! | `master` | solves the LP over the patterns so far, and asks a [`Pricer`] for better ones |
//! | `dive` | rounds the LP's solution to a whole one |
//! | `branching` | branches on the number of each bin, which gives proofs where there are several |
//! | `search` | puts these together |
//! | `ties` | goes on to the lesser criteria once the first is proven |

mod branching;
mod dive;
mod goal;
mod master;
mod pricer;
mod rows;
mod search;
mod simplex;
mod ties;
mod tuning;

pub use goal::{Criterion, Goal};
pub use pricer::{MAX_PATTERN_VALUE, Pricer, PricingRequest, PricingResult};
pub use search::{dive_once, round_down, search};
pub use ties::break_ties;
