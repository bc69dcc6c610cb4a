//! Which stock length to order, after Yanasse, Zinober and Harris (1992).
//!
//! [`AdviseOptions`] are checked against a job and become a [`AdviceRequest`], with a [`LotRequest`](lot_request::LotRequest) for each lot. A
//! method probes lengths with the solvers through a [`Survey`](survey::Survey), and all that it learns goes on the
//! lot's [`MaterialCurve`]. Charts are kept in the same ledger, and filled by the same runners, as plans are.
//!
//! Where the job's own stock counts, every probe may also use the owned stock, which is free, and "boards" are only
//! those that are bought. The lot is then planned on its present stock too, and the two are compared as a [`Purchase`].

mod answer;
mod auto;
mod curve;
mod head_start;
mod lengths;
mod lot_request;
mod mixes;
mod options;
mod polisher;
mod present;
mod purchase;
mod search;
mod standing;
mod strips;
mod survey;

pub use answer::{Proposal, advice};
pub use curve::MaterialCurve;
pub use options::{AdviceRequest, AdviseMethod, AdviseOptions};
pub use purchase::Purchase;
