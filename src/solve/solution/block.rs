//! The cut tree of one bar or sheet. It has no positions, since they follow from the sizes.
//!
//! ```text
//! ┌───┬───┬─────┬──┐     stack along y           the first stage rips the sheet into strips
//! │ A │ A │  B  │  │     ├─ stack along x        the second cuts this strip across
//! ├───┴──┬┴─────┴──┤     │  ├─ A, 2 copies
//! │  C   │         │     │  └─ B
//! ├──────┴─────────┤     └─ C
//! └────────────────┘
//! ```

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::model::{Axis, Pair};
use crate::solve::problem::{
    ItemCount, ItemId, Measure, OrientedItem, PerItem, Problem, Span, merge_equal_items,
};

/// Pieces that guillotine cuts can part. Stacks alternate their axes on the way down the tree, so
/// each level is one stage of cutting.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Block {
    Piece {
        item: ItemId,
        turned: bool,
    },
    /// Blocks that lie one after another along `axis`.
    Stack {
        axis: Axis,
        layers: Vec<Layer>,
    },
}

/// A block that is repeated within a stack.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Layer {
    pub block: Block,
    pub copies: u64,
}

impl From<Block> for Layer {
    fn from(block: Block) -> Self {
        Self { block, copies: 1 }
    }
}

impl From<OrientedItem> for Block {
    fn from(OrientedItem { item, turned, .. }: OrientedItem) -> Self {
        Self::Piece { item, turned }
    }
}

impl Block {
    /// Joins layers, or single blocks, along `axis`. Any that are stacks along that axis already
    /// are flattened, so that axes alternate. Returns `None` if there is nothing to join.
    pub fn stack(axis: Axis, parts: impl IntoIterator<Item = impl Into<Layer>>) -> Option<Self> {
        let mut layers = Vec::new();
        for part in parts {
            let Layer { block, copies } = part.into();
            if copies == 0 {
                continue;
            }
            match block {
                Self::Stack {
                    axis: inner_axis,
                    layers: inner,
                } if inner_axis == axis => {
                    layers.extend(inner.into_iter().map(|layer| Layer {
                        block: layer.block,
                        copies: layer.copies * copies,
                    }));
                }
                _ => layers.push(Layer { block, copies }),
            }
        }
        match layers[..] {
            [] | [Layer { copies: 1, .. }] => layers.pop().map(|only| only.block),
            _ => Some(Self::Stack { axis, layers }),
        }
    }

    /// Lines pieces up along a bar. Returns `None` if there are none.
    pub fn bar(items: impl IntoIterator<Item = ItemCount>) -> Option<Self> {
        let layers = items.into_iter().map(|ItemCount { item, copies }| Layer {
            block: Self::Piece {
                item,
                turned: false,
            },
            copies,
        });
        Self::stack(Axis::X, layers)
    }

    /// Calls `visit` with each item and a number of its copies. An item may come more than once.
    pub fn visit_items(&self, visit: &mut impl FnMut(ItemId, u64)) {
        self.visit_copies(1, visit);
    }

    fn visit_copies(&self, copies: u64, visit: &mut impl FnMut(ItemId, u64)) {
        match self {
            Self::Piece { item, .. } => visit(*item, copies),
            Self::Stack { layers, .. } => {
                for layer in layers {
                    layer.block.visit_copies(copies * layer.copies, visit);
                }
            }
        }
    }

    /// Lists each of its items once, in order, with the number of copies.
    pub fn items(&self) -> Vec<ItemCount> {
        let mut items = Vec::new();
        self.visit_items(&mut |item, copies| items.push(ItemCount { item, copies }));
        items.sort();
        merge_equal_items(&mut items);
        items
    }

    pub fn pieces(&self) -> u64 {
        let mut pieces = 0;
        self.visit_items(&mut |_, copies| pieces += copies);
        pieces
    }

    /// Adds up the values of its pieces.
    pub fn value(&self, values: &PerItem<u64>) -> u64 {
        let mut value = 0;
        self.visit_items(&mut |item, copies| value += values[item] * copies);
        value
    }

    /// The true length or area of its pieces.
    pub fn measure(&self, problem: &Problem) -> Measure {
        let mut measure = Measure::ZERO;
        self.visit_items(&mut |item, copies| measure += problem.items[item].measure * copies);
        measure
    }

    /// The least room that holds it.
    pub fn span(&self, problem: &Problem) -> Span {
        self.extent(&|item| problem.items[item].span)
    }

    /// The least room that holds it, in whatever unit `piece_extent` gives each item's room in.
    pub fn extent(&self, piece_extent: &impl Fn(ItemId) -> Pair<u64>) -> Pair<u64> {
        match *self {
            Self::Piece { item, turned } => piece_extent(item).turned_if(turned),
            Self::Stack { axis, ref layers } => {
                let across = axis.other();
                let mut total = Pair([0, 0]);
                for layer in layers {
                    let extent = layer.block.extent(piece_extent);
                    total[axis] += extent[axis] * layer.copies;
                    total[across] = total[across].max(extent[across]);
                }
                total
            }
        }
    }

    /// The stages that it takes when the first stage divides `first_axis`. A cut that only trims
    /// waste off a single piece is not a stage.
    pub fn stages(&self, first_axis: Axis) -> u32 {
        let Self::Stack { axis, layers } = self else {
            return 0;
        };
        let below = layers.iter().map(|layer| layer.block.stages(axis.other()));
        // A stack along the other axis has to wait for the second stage.
        let own = if *axis == first_axis { 1 } else { 2 };
        own + below.max().unwrap_or(0)
    }

    /// Drops the pieces that would exceed `demand` if the block were cut `count` times, and takes
    /// the others off `demand`. Returns `None` if no piece is left.
    pub fn limited_to(&self, demand: &mut PerItem<u64>, count: u64) -> Option<Self> {
        match self {
            Self::Piece { item, .. } => {
                demand[*item] = demand[*item].checked_sub(count)?;
                Some(self.clone())
            }
            Self::Stack { axis, layers } => {
                let blocks = layers
                    .iter()
                    .flat_map(|layer| (0..layer.copies).map(|_| &layer.block));
                Self::stack(
                    *axis,
                    blocks.filter_map(|block| block.limited_to(demand, count)),
                )
            }
        }
    }

    /// Puts equal layers together and the broadest first, so that waste gathers in one corner and
    /// equal patterns compare as equal.
    pub fn normalize(&mut self, problem: &Problem) {
        let Self::Stack { axis, layers } = self else {
            return;
        };
        for layer in layers.iter_mut() {
            layer.block.normalize(problem);
        }
        layers.sort();
        merge_equal_layers(layers);
        layers.sort_by_cached_key(|layer| {
            let span = layer.block.span(problem);
            Reverse((span[axis.other()], span[*axis]))
        });
    }
}

/// Makes one layer of neighbouring layers with the same block.
pub fn merge_equal_layers(layers: &mut Vec<Layer>) {
    layers.dedup_by(|next, kept| {
        let is_equal = next.block == kept.block;
        if is_equal {
            kept.copies += next.copies;
        }
        is_equal
    });
}
