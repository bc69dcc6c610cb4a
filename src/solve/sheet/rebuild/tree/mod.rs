//! The cut tree of one sheet while a search works on it.
//!
//! No cut has a fixed place. A stack is as large as what it holds, and may grow by whatever the stacks around it have
//! to spare, so a strip shrinks when its thickest piece leaves and swells to take a thicker one.
//!
//! ```text
//! ┌─────┬───┬──────┐      root, along y
//! │  A  │ B │ tail │      ├─ stack along x ─ A, B    its tail takes a piece as thick as A,
//! ├───┬─┴───┴──────┤      └─ C                       or thicker by as much as the root's tail
//! │ C │ tail       │
//! ├───┴────────────┤      A piece has a tail too: it is a stack of one.
//! │ root's tail    │
//! └────────────────┘
//! ```

mod slots;

use crate::model::{Axis, Pair};
use crate::solve::block::Block;
use crate::solve::problem::{Problem, Span};
use crate::solve::sheet::Pose;
pub use slots::Slot;

/// Sizes are along the node's own axis and across it, and a child's axis is the other one.
#[derive(Clone, Copy, Default)]
struct Node {
    along: u64,
    across: u64,
    /// What is free after it along its axis, if nothing grows.
    tail: u64,
    /// The most that it can grow to along its axis.
    most_along: u64,
    most_across: u64,
    parent: u32,
    /// `None` for a stack.
    item: Option<u32>,
    depth: u8,
    turned: bool,
}

#[derive(Clone)]
pub struct Tree {
    pub bin: usize,
    /// How many sheets are cut like this. With none, it has no slots.
    pub count: u64,
    /// The root's axis.
    first: Axis,
    /// Each node, then those below it. The first is the root, which is always a stack.
    nodes: Vec<Node>,
    /// Those that some piece might fit.
    pub slots: Vec<Slot>,
    /// No slot is longer or wider.
    pub reach: Span,
    /// The worth of the tails, which is more the fewer and larger they are.
    pub gap_value: f64,
}

impl Tree {
    /// Like every change, this must be followed by [`Self::measure`].
    pub fn new(bin: usize, count: u64, first: Axis) -> Self {
        Self {
            bin,
            count,
            first,
            nodes: vec![Node::default()],
            slots: Vec::new(),
            reach: Pair([0, 0]),
            gap_value: 0.0,
        }
    }

    /// Fills an empty tree with a block that is within the problem's stages.
    pub fn load(&mut self, problem: &Problem, block: &Block) {
        self.load_layers(problem, block, 1);
    }

    fn load_layers(&mut self, problem: &Problem, block: &Block, depth: u8) {
        match block {
            &Block::Piece { item, turned } => {
                let span = problem.items[item].span.turned_if(turned);
                self.nodes
                    .push(self.piece(Pose { item, turned, span }, depth));
            }
            Block::Stack { axis, layers } if *axis == self.axis(depth - 1) => {
                for (layer, copies) in layers {
                    (0..*copies).for_each(|_| self.load_layers(problem, layer, depth));
                }
            }
            Block::Stack { .. } => {
                self.nodes.push(Node {
                    depth,
                    ..Node::default()
                });
                self.load_layers(problem, block, depth + 1);
            }
        }
    }

    pub fn block(&self) -> Option<Block> {
        self.block_at(0)
    }

    fn block_at(&self, index: usize) -> Option<Block> {
        let node = &self.nodes[index];
        if let Some(item) = node.item {
            return Some(Block::Piece {
                item: item as usize,
                turned: node.turned,
            });
        }
        Block::stack(
            self.axis(node.depth),
            self.children(index)
                .filter_map(|child| Some((self.block_at(child)?, 1))),
        )
    }

    /// As `clone_from`, with no allocation.
    pub fn copy_from(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.slots.clone_from(&other.slots);
        (self.bin, self.count, self.first) = (other.bin, other.count, other.first);
        (self.reach, self.gap_value) = (other.reach, other.gap_value);
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.len() == 1
    }

    pub fn span(&self) -> Span {
        Pair([self.nodes[0].along, self.nodes[0].across]).turned_if(self.first == Axis::Y)
    }

    fn axis(&self, depth: u8) -> Axis {
        if depth.is_multiple_of(2) {
            self.first
        } else {
            self.first.other()
        }
    }

    fn piece(&self, pose: Pose, depth: u8) -> Node {
        let [along, across] = pose.span.turned_if(self.axis(depth) == Axis::Y).0;
        Node {
            along,
            across,
            item: Some(pose.item as u32),
            depth,
            turned: pose.turned,
            ..Node::default()
        }
    }

    /// The index after the last node below this one.
    fn end(&self, index: usize) -> usize {
        let depth = self.nodes[index].depth;
        index
            + 1
            + self.nodes[index + 1..]
                .iter()
                .take_while(|node| node.depth > depth)
                .count()
    }

    fn children(&self, index: usize) -> impl Iterator<Item = usize> {
        (index + 1..self.end(index))
            .filter(move |&child| self.nodes[child].depth == self.nodes[index].depth + 1)
    }

    pub fn insert(&mut self, slot: Slot, pose: Pose) {
        let node = self.nodes[slot.node];
        let added = self.piece(pose, node.depth + 1);
        if node.item.is_some() {
            let moved = Node {
                along: node.across,
                across: node.along,
                depth: node.depth + 1,
                ..node
            };
            self.nodes[slot.node].item = None;
            self.nodes.insert(slot.node + 1, moved);
        }
        self.nodes.insert(slot.node + 1, added);
    }

    /// Takes out a node and all below it, or from the root all below it, and names each piece's item to `freed`.
    pub fn remove(&mut self, index: usize, freed: &mut dyn FnMut(usize)) {
        let (depth, end) = (self.nodes[index].depth, self.end(index));
        self.nodes
            .drain(index.max(1)..end)
            .filter_map(|node| node.item)
            .for_each(|item| freed(item as usize));
        let Some(parent) = self.nodes[..index]
            .iter()
            .rposition(|node| node.depth < depth)
            .filter(|&parent| parent > 0)
        else {
            return;
        };
        // A stack of one layer would use up stages for nothing.
        let end = self.end(parent);
        if end == parent + 1 {
            self.remove(parent, &mut |_| {});
        } else if self.end(parent + 1) == end {
            self.lift(parent + 1..end);
            self.nodes.remove(parent);
            if self.nodes[parent].item.is_none() {
                self.lift(parent + 1..end - 1);
                self.nodes.remove(parent);
            }
        }
    }

    /// Moves nodes up one stage, which swaps their axes.
    fn lift(&mut self, range: std::ops::Range<usize>) {
        for node in &mut self.nodes[range] {
            (node.along, node.across, node.depth) = (node.across, node.along, node.depth - 1);
        }
    }

    /// Makes the first cut run the other way, if the root has one layer at most.
    pub fn turn_first_cut(&mut self) {
        if self.is_empty() {
            self.first = self.first.other();
        } else if self.end(1) == self.nodes.len() {
            self.first = self.first.other();
            if let [_, piece] = &mut self.nodes[..] {
                (piece.along, piece.across) = (piece.across, piece.along);
            } else {
                self.nodes.remove(0);
                self.nodes.iter_mut().for_each(|node| node.depth -= 1);
            }
        }
    }
}
