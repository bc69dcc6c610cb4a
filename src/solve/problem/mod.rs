//! A lot as the solvers see it: items to pack into bins, with no kerf or trim left to think of.
//!
//! One kerf is added to every part and to the trimmed stock, so pieces may simply touch: n pieces
//! need n − 1 kerfs between them, and the kerf added to the stock pays for the last one. Parts of
//! one size are merged into one item. All sizes are then divided by the parts' greatest common
//! divisor, and the stock is rounded down to a multiple of it, which loses no pattern.

mod bin;
mod ids;
mod instance;
mod item;
mod units;

pub use bin::{Bin, Efficiency, Expense};
pub use ids::{BinId, ItemId, PerBin, PerItem};
pub use instance::{MAX_STAGES, Problem};
pub use item::{Item, ItemCount, OrientedItem, merge_equal_items};
pub use units::{Measure, Span};
