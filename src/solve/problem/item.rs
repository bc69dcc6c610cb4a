//! What is to be cut.

use super::ids::ItemId;
use super::units::{Measure, Span};
use crate::model::{Axis, Size};

/// All the parts of one size that may lie in the same ways. Each copy of an item is a piece.
#[derive(Debug)]
pub struct Item {
    pub span: Span,
    /// The true size, lying as `span` does.
    pub size: Size,
    /// Whether it may be turned. A square counts as fixed, since turning it changes nothing.
    pub can_turn: bool,
    pub demand: u64,
    /// The true length or area of one piece.
    pub measure: Measure,
    /// The lot's part rows that are merged here.
    pub parts: Vec<usize>,
}

impl Item {
    pub fn length(&self) -> u64 {
        self.span[Axis::X]
    }

    pub fn fits(&self, room: Span) -> bool {
        self.span.fits_in(room) || (self.can_turn && self.span.turned_if(true).fits_in(room))
    }
}

/// One way for an item to lie.
#[derive(Clone, Copy)]
pub struct OrientedItem {
    pub item: ItemId,
    pub turned: bool,
    /// The item's span as it lies.
    pub span: Span,
}

/// Some copies of one item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ItemCount {
    pub item: ItemId,
    pub copies: u64,
}

impl ItemCount {
    pub fn new(item: ItemId, copies: u64) -> Self {
        Self { item, copies }
    }
}

/// Makes one entry of neighbouring entries for the same item.
pub fn merge_equal_items(counts: &mut Vec<ItemCount>) {
    counts.dedup_by(|next, kept| {
        let is_equal = next.item == kept.item;
        if is_equal {
            kept.copies += next.copies;
        }
        is_equal
    });
}
