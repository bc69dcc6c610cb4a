//! An arena of blocks, each a single piece or two earlier blocks joined. The exact searches make
//! hundreds of thousands of blocks and need only the best, so each is kept as a few bytes.

use crate::model::Axis;
use crate::solve::problem::{ItemId, OrientedItem};
use crate::solve::solution::{Block, Layer};

/// A block in the arena. Later blocks have higher ids.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct JoinId(u32);

#[derive(Clone, Copy)]
enum Join {
    Piece {
        item: u32,
        turned: bool,
    },
    Pair {
        axis: Axis,
        halves: [JoinId; 2],
        pieces: u32,
    },
}

#[derive(Default)]
pub struct Joins(Vec<Join>);

impl Joins {
    pub fn add_piece(&mut self, piece: OrientedItem) -> JoinId {
        self.add(Join::Piece {
            item: piece.item.0 as u32,
            turned: piece.turned,
        })
    }

    /// Adds the block that has these two halves one after the other along `axis`.
    pub fn add_pair(&mut self, axis: Axis, halves: [JoinId; 2]) -> JoinId {
        let pieces = self
            .pieces(halves[0])
            .saturating_add(self.pieces(halves[1]));
        self.add(Join::Pair {
            axis,
            halves,
            pieces,
        })
    }

    fn add(&mut self, join: Join) -> JoinId {
        let id = self.next_id();
        self.0.push(join);
        id
    }

    pub fn next_id(&self) -> JoinId {
        JoinId(self.0.len() as u32)
    }

    fn get(&self, id: JoinId) -> Join {
        self.0[id.0 as usize]
    }

    pub fn pieces(&self, id: JoinId) -> u32 {
        match self.get(id) {
            Join::Piece { .. } => 1,
            Join::Pair { pieces, .. } => pieces,
        }
    }

    pub fn block(&self, id: JoinId) -> Block {
        match self.get(id) {
            Join::Piece { item, turned } => Block::Piece {
                item: ItemId(item as usize),
                turned,
            },
            Join::Pair { axis, .. } => Block::Stack {
                axis,
                layers: self.layers(id, axis),
            },
        }
    }

    /// Flattens the joins along `axis`. A row of thousands of pieces would be too deep for
    /// recursion.
    fn layers(&self, id: JoinId, axis: Axis) -> Vec<Layer> {
        let mut layers = Vec::new();
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            match self.get(id) {
                Join::Pair {
                    axis: pair_axis,
                    halves,
                    ..
                } if pair_axis == axis => pending.extend(halves),
                _ => layers.push(Layer::from(self.block(id))),
            }
        }
        layers
    }
}
