//! The cut tree of one sheet while ruin and recreate works on it.
//!
//! No cut has a fixed place. A stack is as large as what it holds, and may grow by whatever the
//! stacks around it have to spare. So a strip shrinks when its thickest piece leaves, and swells to
//! take a thicker one.
//!
//! The free space after a node, along that node's axis, is its *gap*. A piece has a gap too, as if
//! it were a stack of one.
//!
//! ```text
//! ┌─────┬───┬──────┐      root, along y
//! │  A  │ B │ gap  │      ├─ stack along x     Its gap takes a piece as thick as A,
//! ├───┬─┴───┴──────┤      │  ├─ A              or one that is thicker by as much
//! │ C │ C's gap    │      │  └─ B              as the root's gap.
//! ├───┴────────────┤      └─ C
//! │ the root's gap │
//! └────────────────┘
//! ```
//!
//! `nodes` has the structure, `edits` changes it, and `gaps` works out where there is room.

mod edits;
mod gaps;
mod nodes;

pub use nodes::{ROOT, Slot, Tree};
