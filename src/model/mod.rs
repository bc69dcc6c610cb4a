//! The file formats as plain data: a [`JobFile`] is what was written, a [`Job`] is that once it has
//! been validated, and a [`Plan`] is the answer. [`Advice`] says which stock length to order.

mod advice;
mod band_matching;
mod banding;
mod catalogue;
mod conversion;
mod cost;
mod entry;
mod fault;
mod geometry;
mod job;
mod job_file;
mod json;
mod length;
mod length_text;
pub mod limits;
mod part_info;
mod plan;
mod prices;
mod row_limits;
mod search_inputs;
mod validate;

pub use advice::{Advice, Comparison, LotAdvice, Trial};
use banding::Band;
pub use banding::{Banding, Edge};
pub use catalogue::Catalogue;
pub use cost::Cost;
pub use entry::Entry;
pub use fault::{Fault, InputError};
pub use geometry::{Axis, Pair, Rectangle, Size};
pub use job::{FirstCut, Job, Kind, Lot, Part, Stock};
pub use job_file::{BandFile, JobFile, LotFile, PartFile, StockFile, TrimFile, simplified};
pub use json::{decode_unicode, plain_number, plain_optional_number, read as read_json};
pub use length::{Length, Unit};
pub use length_text::{names_unit, to_plain};
pub use part_info::PartInfo;
pub use plan::{
    Cut, Direction, Extent, LotPlan, Obstacle, Pattern, Piece, Plan, Reason, Region, Status,
    Unplaced,
};
pub use prices::{Currency, Per};
use prices::{Prices, PricesFile};

/// The newest version of the job and plan formats that this program reads, and the one it writes.
pub const FORMAT_VERSION: u64 = 1;
