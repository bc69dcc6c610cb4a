//! The changes that can be made to a tree. `Tree::update` must be called before its gaps are used
//! again.
//!
//! In the drawings, `x[…]` and `y[…]` are stacks along those axes, and letters are pieces.

use std::ops::Range;

use super::nodes::{Node, ROOT, Slot, Tree};
use crate::solve::problem::{ItemId, OrientedItem};

impl Tree {
    /// Adds a piece N in a slot. The order within a stack does not matter, so it goes in front.
    ///
    /// ```text
    /// in a stack's gap:   y[ x[A B] C ]  →  y[ x[N A B] C ]
    ///
    /// in a piece's gap, that piece becomes a stack of two:
    ///                     y[ x[A B] C ]  →  y[ x[A B] x[N C] ]
    ///                     ┌───┬───┬──┐      ┌───┬───┬──┐
    ///                     │ A │ B │  │      │ A │ B │  │
    ///                     ├───┼───┴──┤      ├───┼───┼──┤
    ///                     │ C │      │      │ N │ C │  │
    ///                     └───┴──────┘      └───┴───┴──┘
    /// ```
    pub fn insert(&mut self, slot: Slot, piece: OrientedItem) {
        let host = self.nodes[slot.node];
        if host.is_piece() {
            let mut moved_down = Node {
                depth: host.depth + 1,
                ..host
            };
            moved_down.swap_sizes();
            self.nodes[slot.node].item = None;
            self.nodes.insert(slot.node + 1, moved_down);
        }
        let added = self.piece_node(piece, host.depth + 1);
        self.nodes.insert(slot.node + 1, added);
    }

    /// Takes out a node and all below it, and calls `on_piece` for each piece. The root itself
    /// stays.
    ///
    /// A stack that is left with one child would use up a stage for nothing, so it is dissolved:
    ///
    /// ```text
    /// a piece takes its place:       y[ x[A B] C ]       − B  →  y[ A C ]
    /// a stack joins the one above:   y[ x[A y[B D]] C ]  − A  →  y[ B D C ]
    /// ```
    pub fn remove(&mut self, index: usize, on_piece: &mut dyn FnMut(ItemId)) {
        let depth = self.nodes[index].depth;
        let removed = index.max(ROOT + 1)..self.subtree_end(index);
        for item in self.nodes.drain(removed).filter_map(|node| node.item_id()) {
            on_piece(item);
        }
        // The cached parents may be out of date, since several edits can come before an update.
        let parent = self.nodes[..index]
            .iter()
            .rposition(|node| node.depth < depth);
        if let Some(parent) = parent
            && parent != ROOT
        {
            self.dissolve_if_needless(parent);
        }
    }

    fn dissolve_if_needless(&mut self, stack: usize) {
        let first_child = stack + 1;
        let end = self.subtree_end(stack);
        if first_child == end {
            self.remove(stack, &mut |_| {});
        } else if self.subtree_end(first_child) == end {
            self.replace_by_children(stack, end);
            // Its only child now stands in its place. If that is a stack, it runs along the same
            // axis as the stack above.
            if !self.nodes[stack].is_piece() {
                self.replace_by_children(stack, end - 1);
            }
        }
    }

    /// Removes a stack whose subtree ends at `end`, and moves all that was below it up one level.
    fn replace_by_children(&mut self, stack: usize, end: usize) {
        self.lift(stack + 1..end);
        self.nodes.remove(stack);
    }

    fn lift(&mut self, range: Range<usize>) {
        for node in &mut self.nodes[range] {
            node.depth -= 1;
            node.swap_sizes();
        }
    }

    /// Makes the first cut run the other way, if the root has one child at most. No piece moves,
    /// but the free space is divided differently.
    ///
    /// ```text
    ///  y[ x[A B] ]   →     x[A B]
    /// ┌───┬───┬──┐      ┌───┬───┬──┐
    /// │ A │ B │  │      │ A │ B │  │
    /// ├───┴───┴──┤      ├───┼───┤  │
    /// │          │      │   │   │  │
    /// └──────────┘      └───┴───┴──┘
    /// ```
    pub fn turn_first_cut(&mut self) {
        let first_child = ROOT + 1;
        let is_empty = self.nodes.len() == first_child;
        if !is_empty && self.subtree_end(first_child) < self.nodes.len() {
            return;
        }
        self.root_axis = self.root_axis.other();
        match &mut self.nodes[..] {
            [_root] => {}
            [_root, piece] => piece.swap_sizes(),
            _ => {
                // The only child becomes the root. Every node keeps its axis, and so its sizes.
                self.nodes.remove(ROOT);
                for node in &mut self.nodes {
                    node.depth -= 1;
                }
            }
        }
    }
}
