//! Input past these limits is refused at once.

use super::Length;

pub const FILE_BYTES: u64 = 20_000_000;
/// The size of a workbook once it is unpacked.
pub const UNPACKED_BYTES: u64 = 200_000_000;
pub const LOTS: usize = 1_000;
/// Part rows are counted over the whole job.
pub const PART_ROWS: usize = 20_000;
/// Stock rows are counted in each lot.
pub const STOCK_ROWS: usize = 1_000;
/// Bands are counted in each lot.
pub const BANDS: usize = 100;
pub const QUANTITY: u64 = 1_000_000_000;
/// This is one kilometre.
pub const LENGTH: Length = Length(1_000_000_000_000);
/// This keeps the cost of the largest job within 128 bits.
pub const PRICE: u64 = 1_000_000_000_000;
/// More than this on one bar or sheet is nearly always a wrong unit.
pub const PIECES_PER_STOCK: u64 = 20_000;
/// More threads or workers than this are not started.
pub const THREADS: usize = 64;
