//! Blocks made by joining two earlier ones, each kept as a few bytes.

use crate::model::Axis;
use crate::solve::block::Block;
use crate::solve::sheet::Pose;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct JoinId(u32);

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
    pub fn piece(&mut self, pose: Pose) -> JoinId {
        self.add(Join::Piece {
            item: pose.item as u32,
            turned: pose.turned,
        })
    }

    pub fn pair(&mut self, axis: Axis, halves: [JoinId; 2]) -> JoinId {
        self.add(Join::Pair {
            axis,
            halves,
            pieces: self
                .pieces(halves[0])
                .saturating_add(self.pieces(halves[1])),
        })
    }

    pub fn pieces(&self, id: JoinId) -> u32 {
        match self.0[id.0 as usize] {
            Join::Piece { .. } => 1,
            Join::Pair { pieces, .. } => pieces,
        }
    }

    /// Later blocks have this id or a higher one.
    pub fn next_id(&self) -> JoinId {
        JoinId(self.0.len() as u32)
    }

    fn add(&mut self, join: Join) -> JoinId {
        let id = self.next_id();
        self.0.push(join);
        id
    }

    pub fn block(&self, id: JoinId) -> Block {
        let axis = match self.0[id.0 as usize] {
            Join::Piece { item, turned } => {
                return Block::Piece {
                    item: item as usize,
                    turned,
                };
            }
            Join::Pair { axis, .. } => axis,
        };
        // A row of thousands of pieces would be too deep for recursion.
        let (mut waiting, mut layers) = (vec![id], Vec::new());
        while let Some(id) = waiting.pop() {
            match self.0[id.0 as usize] {
                Join::Pair {
                    axis: inner,
                    halves,
                    ..
                } if inner == axis => waiting.extend(halves),
                _ => layers.push((self.block(id), 1)),
            }
        }
        Block::Stack { axis, layers }
    }
}
