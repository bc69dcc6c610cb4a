//! The cut tree of one bar or sheet, with no positions: they follow from the sizes.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::problem::{Problem, Span};
use crate::model::{Axis, Pair};
use crate::ordering::Ordered;

/// Pieces that a saw can part. Stacks alternate their axes on the way down, so each level is one stage.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Block {
    Piece {
        item: usize,
        turned: bool,
    },
    /// Blocks one after another along `axis`, each with its number of copies.
    Stack {
        axis: Axis,
        layers: Vec<(Block, u64)>,
    },
}

impl Block {
    /// Joins blocks along `axis`, taking apart those that are stacks along it already. `None` if there are none.
    pub fn stack(axis: Axis, blocks: impl IntoIterator<Item = (Self, u64)>) -> Option<Self> {
        let mut layers = Vec::new();
        for (block, copies) in blocks.into_iter().filter(|&(_, copies)| copies > 0) {
            match block {
                Self::Stack {
                    axis: inner,
                    layers: parts,
                } if inner == axis => {
                    layers.extend(parts.into_iter().map(|(part, each)| (part, each * copies)));
                }
                _ => layers.push((block, copies)),
            }
        }
        match layers[..] {
            [] | [(_, 1)] => layers.pop().map(|(only, _)| only),
            _ => Some(Self::Stack { axis, layers }),
        }
    }

    /// Items along a bar, each with its number of copies.
    pub fn bar(items: impl IntoIterator<Item = (usize, u64)>) -> Option<Self> {
        Self::stack(
            Axis::X,
            items.into_iter().map(|(item, copies)| {
                (
                    Self::Piece {
                        item,
                        turned: false,
                    },
                    copies,
                )
            }),
        )
    }

    /// Calls `visit` with each item and a number of its copies; an item may come more than once.
    pub fn for_each_item(&self, visit: &mut impl FnMut(usize, u64)) {
        fn walk(block: &Block, copies: u64, visit: &mut impl FnMut(usize, u64)) {
            match block {
                Block::Piece { item, .. } => visit(*item, copies),
                Block::Stack { layers, .. } => layers
                    .iter()
                    .for_each(|(layer, each)| walk(layer, copies * each, visit)),
            }
        }
        walk(self, 1, visit);
    }

    /// Each item once, in order, with its number of copies.
    pub fn items(&self) -> Vec<(usize, u64)> {
        let mut items = Vec::new();
        self.for_each_item(&mut |item, copies| items.push((item, copies)));
        items.order();
        merge_neighbours(&mut items);
        items
    }

    pub fn pieces(&self) -> u64 {
        let mut pieces = 0;
        self.for_each_item(&mut |_, copies| pieces += copies);
        pieces
    }

    pub fn worth(&self, worths: &[u64]) -> u64 {
        let mut worth = 0;
        self.for_each_item(&mut |item, copies| worth += worths[item] * copies);
        worth
    }

    /// The true length or area of its pieces.
    pub fn measure(&self, problem: &Problem) -> u128 {
        let mut measure = 0;
        self.for_each_item(&mut |item, copies| {
            measure += problem.items[item].measure * u128::from(copies)
        });
        measure
    }

    /// The least room that holds it, given the room that a piece takes.
    pub fn extent(&self, piece: &impl Fn(usize) -> Span) -> Span {
        match self {
            Self::Piece { item, turned } => piece(*item).turned_if(*turned),
            Self::Stack { axis, layers } => {
                layers
                    .iter()
                    .fold(Pair([0, 0]), |sum: Span, (layer, copies)| {
                        let layer = layer.extent(piece);
                        Pair::from_fn(|side| {
                            if side == *axis {
                                sum[side] + layer[side] * copies
                            } else {
                                sum[side].max(layer[side])
                            }
                        })
                    })
            }
        }
    }

    pub fn span(&self, problem: &Problem) -> Span {
        self.extent(&|item| problem.items[item].span)
    }

    /// The stages that it takes when the first divides `first`.
    pub fn stages(&self, first: Axis) -> u32 {
        match self {
            Self::Piece { .. } => 0,
            Self::Stack { axis, layers } => {
                let below = layers
                    .iter()
                    .map(|(layer, _)| layer.stages(axis.other()))
                    .max()
                    .unwrap_or(0);
                below + 1 + u32::from(*axis != first)
            }
        }
    }

    /// What is left of it when it is cut `count` times and no piece may exceed `demand`, which it uses up.
    pub fn within(&self, demand: &mut [u64], count: u64) -> Option<Self> {
        match self {
            Self::Piece { item, .. } => {
                demand[*item] = demand[*item].checked_sub(count)?;
                Some(self.clone())
            }
            Self::Stack { axis, layers } => {
                let each = layers
                    .iter()
                    .flat_map(|(layer, copies)| (0..*copies).map(move |_| layer));
                Self::stack(
                    *axis,
                    each.filter_map(|layer| Some((layer.within(demand, count)?, 1))),
                )
            }
        }
    }

    /// Puts like layers together and the fullest first, so that waste gathers in one corner and equal patterns are
    /// equal values.
    pub fn tidy(&mut self, problem: &Problem) {
        if let Self::Stack { axis, layers } = self {
            layers.iter_mut().for_each(|(layer, _)| layer.tidy(problem));
            layers.order();
            merge_neighbours(layers);
            layers.order_by_key(|(layer, _)| {
                let span = layer.span(problem);
                Reverse((span[axis.other()], span[*axis]))
            });
        }
    }
}

/// Adds up the counts of equal neighbours.
pub fn merge_neighbours<T: PartialEq>(counted: &mut Vec<(T, u64)>) {
    counted.dedup_by(|(next, more), (kept, count)| {
        let equal = next == kept;
        if equal {
            *count += *more;
        }
        equal
    });
}
