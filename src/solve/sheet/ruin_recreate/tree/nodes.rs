//! The tree as a flat list of nodes, which is quick to copy, and its conversion to and from a
//! block.

use crate::model::{Axis, Pair};
use crate::solve::problem::{BinId, ItemId, OrientedItem, Problem, Span};
use crate::solve::solution::Block;

/// The index of the root, which is always a stack.
pub const ROOT: usize = 0;

/// A piece or a stack. Each depth has its own axis, and the next depth has the other one. A node's
/// sizes are given along its own axis and across it, so the same code serves both directions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Node {
    /// The [`ItemId`] of a piece, in fewer bytes. A stack has none.
    pub item: Option<u32>,
    pub turned: bool,
    /// The cuts between its children are those of stage `depth + 1`.
    pub depth: u8,
    pub along: u64,
    pub across: u64,
    // The fields below, and the two above in a stack, are worked out by `Tree::update`.
    pub parent: u32,
    /// The length of its gap if no stack around it grows.
    pub gap: u64,
    /// The most that it can grow to if the stacks around it grow too.
    pub max_along: u64,
    pub max_across: u64,
}

impl Node {
    pub fn is_piece(&self) -> bool {
        self.item.is_some()
    }

    pub fn item_id(&self) -> Option<ItemId> {
        self.item.map(|item| ItemId(item as usize))
    }

    /// Keeps a node lying as it does when its axis becomes the other one.
    pub fn swap_sizes(&mut self) {
        std::mem::swap(&mut self.along, &mut self.across);
    }
}

/// A node's gap, as a place where a piece can be added.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    pub(super) node: usize,
    /// The largest piece that it takes, if the stacks around it grow as far as they can.
    pub room: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub bin: BinId,
    /// The number of sheets that are cut like this. If it is 0, the tree has no slots.
    pub count: u64,
    pub(super) root_axis: Axis,
    /// The nodes in pre-order: each is followed by all those below it.
    pub(super) nodes: Vec<Node>,
    // The fields below are worked out by `Tree::update`.
    /// The gaps that some piece might fit.
    pub slots: Vec<Slot>,
    /// No slot is longer or wider than this.
    pub max_room: Span,
    /// The total score of the gaps, which is the higher the fewer and larger they are.
    pub gap_score: f64,
}

impl Tree {
    /// Like every change to a tree, this must be followed by [`Self::update`].
    pub fn empty(bin: BinId, count: u64, root_axis: Axis) -> Self {
        Self {
            bin,
            count,
            root_axis,
            nodes: vec![Node::default()],
            slots: Vec::new(),
            max_room: Pair([0, 0]),
            gap_score: 0.0,
        }
    }

    /// Fills an empty tree with a block, which must be within the problem's stages.
    pub fn load(&mut self, problem: &Problem, block: &Block) {
        self.append(problem, block, 1);
    }

    /// Appends a block to the last stack at `depth - 1`.
    fn append(&mut self, problem: &Problem, block: &Block, depth: u8) {
        match block {
            &Block::Piece { item, turned } => {
                let node = self.piece_node(problem.oriented(item, turned), depth);
                self.nodes.push(node);
            }
            Block::Stack { axis, layers } if *axis == self.axis(depth - 1) => {
                for layer in layers {
                    for _ in 0..layer.copies {
                        self.append(problem, &layer.block, depth);
                    }
                }
            }
            Block::Stack { .. } => {
                self.nodes.push(Node {
                    depth,
                    ..Node::default()
                });
                self.append(problem, block, depth + 1);
            }
        }
    }

    /// Returns `None` if the tree is empty.
    pub fn block(&self) -> Option<Block> {
        self.block_at(ROOT)
    }

    fn block_at(&self, index: usize) -> Option<Block> {
        let node = &self.nodes[index];
        if let Some(item) = node.item_id() {
            return Some(Block::Piece {
                item,
                turned: node.turned,
            });
        }
        let below = index + 1..self.subtree_end(index);
        let children = below.filter(|&other| self.nodes[other].depth == node.depth + 1);
        Block::stack(
            self.axis(node.depth),
            children.filter_map(|child| self.block_at(child)),
        )
    }

    /// Becomes a copy of `other`, in the memory that it already has.
    pub fn copy_from(&mut self, other: &Self) {
        self.bin = other.bin;
        self.count = other.count;
        self.root_axis = other.root_axis;
        self.nodes.clone_from(&other.nodes);
        self.slots.clone_from(&other.slots);
        self.max_room = other.max_room;
        self.gap_score = other.gap_score;
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The least room that holds all its pieces as they lie.
    pub fn span(&self) -> Span {
        let root = &self.nodes[ROOT];
        self.span_at(0, root.along, root.across)
    }

    pub(super) fn axis(&self, depth: u8) -> Axis {
        if depth.is_multiple_of(2) {
            self.root_axis
        } else {
            self.root_axis.other()
        }
    }

    /// Turns sizes along and across the axis of `depth` into sizes along x and y.
    pub(super) fn span_at(&self, depth: u8, along: u64, across: u64) -> Span {
        Pair([along, across]).turned_if(self.axis(depth) == Axis::Y)
    }

    /// Turns sizes along x and y into sizes along and across the axis of `depth`.
    pub(super) fn along_and_across(&self, depth: u8, span: Span) -> [u64; 2] {
        span.turned_if(self.axis(depth) == Axis::Y).0
    }

    pub(super) fn piece_node(&self, piece: OrientedItem, depth: u8) -> Node {
        let [along, across] = self.along_and_across(depth, piece.span);
        Node {
            item: Some(piece.item.0 as u32),
            turned: piece.turned,
            depth,
            along,
            across,
            ..Node::default()
        }
    }

    /// The index after the last node below the one at `index`.
    pub(super) fn subtree_end(&self, index: usize) -> usize {
        let depth = self.nodes[index].depth;
        let below = self.nodes[index + 1..]
            .iter()
            .take_while(|node| node.depth > depth);
        index + 1 + below.count()
    }
}
