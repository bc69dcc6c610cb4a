//! Works out where a tree has room for a piece, and what is lost by putting it there.

use super::nodes::{Node, ROOT, Slot, Tree};
use crate::model::Pair;
use crate::solve::problem::{MAX_STAGES, Problem, Span};
use crate::solve::solution::is_within_stages;

/// A gap scores its area to the power 1.5, since one large gap is of more use than two small ones.
fn gap_score(length: u64, breadth: u64) -> f64 {
    let area = Pair([length, breadth]).rough_area();
    area * area.sqrt()
}

/// The stage of the cuts that would part a new piece from the node's other children.
fn stage_within(node: &Node) -> u32 {
    u32::from(node.depth) + 1
}

impl Tree {
    /// Works out all that follows from the tree's structure. A gap that is shorter or narrower than
    /// `min_piece_span` is no slot.
    pub fn update(&mut self, problem: &Problem, min_piece_span: Span) {
        self.update_stack_sizes();
        self.update_gaps(problem.bins[self.bin].span);

        self.slots.clear();
        let mut total_score = 0.0;
        let mut max_room = Pair([0, 0]);
        for (index, node) in self.nodes.iter().enumerate() {
            if self.count == 0 || !problem.allows_stage(stage_within(node)) {
                continue;
            }
            total_score += gap_score(node.gap, self.gap_breadth(index));
            let room = self.span_at(node.depth, node.max_along - node.along, node.max_across);
            if min_piece_span.fits_in(room) {
                self.slots.push(Slot { node: index, room });
                max_room = Pair::from_fn(|axis| room[axis].max(max_room[axis]));
            }
        }
        self.gap_score = total_score;
        self.max_room = max_room;
    }

    /// Finds each node's parent, and then the stacks' sizes from the leaves up.
    fn update_stack_sizes(&mut self) {
        let nodes = &mut self.nodes[..];
        // In pre-order, a node's parent is the last node before it that is one level up.
        let mut parent_by_depth = [0; MAX_STAGES as usize + 2];
        for (index, node) in nodes.iter_mut().enumerate() {
            let depth = usize::from(node.depth);
            node.parent = parent_by_depth[depth];
            parent_by_depth[depth + 1] = index as u32;
            if !node.is_piece() {
                node.along = 0;
                node.across = 0;
            }
        }
        for index in (ROOT + 1..nodes.len()).rev() {
            let child = nodes[index];
            let parent = &mut nodes[child.parent as usize];
            parent.along += child.across;
            parent.across = parent.across.max(child.along);
        }
    }

    /// Finds each node's gap and how far it can grow, from the root down.
    fn update_gaps(&mut self, sheet: Span) {
        let [sheet_along, sheet_across] = self.along_and_across(0, sheet);
        let nodes = &mut self.nodes[..];
        let root = &mut nodes[ROOT];
        root.gap = sheet_along - root.along;
        root.max_along = sheet_along;
        root.max_across = sheet_across;
        for index in ROOT + 1..nodes.len() {
            let parent = nodes[nodes[index].parent as usize];
            let node = &mut nodes[index];
            // A first-stage strip runs right across the sheet, and any other across its parent.
            let strip_length = if node.depth == 1 {
                sheet_across
            } else {
                parent.across
            };
            node.gap = strip_length - node.along;
            node.max_along = parent.max_across;
            node.max_across = node.across + (parent.max_along - parent.along);
        }
    }

    /// A gap is as broad as its node, except that the root's runs right across the sheet.
    fn gap_breadth(&self, index: usize) -> u64 {
        let node = &self.nodes[index];
        if index == ROOT {
            node.max_across
        } else {
            node.across
        }
    }

    /// Estimates the gap score that is lost by putting a piece in a slot that takes it.
    ///
    /// What is left of the gap can be divided in two ways, as far as the stages allow:
    ///
    /// ```text
    /// ┌───────┬───────┐      ┌───────┬───────┐
    /// │ piece │       │      │ piece │ after │
    /// ├───────┤ after │      ├───────┴───────┤
    /// │beside │       │      │    beside     │
    /// └───────┴───────┘      └───────────────┘
    ///  one more stage         two more stages
    /// ```
    pub fn gap_loss(&self, problem: &Problem, slot: Slot, span: Span) -> f64 {
        let node = &self.nodes[slot.node];
        let breadth = self.gap_breadth(slot.node);
        let [along, across] = self.along_and_across(node.depth, span);
        let after = node.gap.saturating_sub(along);
        let beside = breadth.saturating_sub(across);

        let stage = stage_within(node);
        let mut score_left = gap_score(after, breadth.max(across));
        if problem.allows_stage(stage + 1) {
            score_left += gap_score(along, beside);
        }
        if problem.allows_stage(stage + 2) {
            score_left =
                score_left.max(gap_score(after, across) + gap_score(along + after, beside));
        }
        let mut loss = gap_score(node.gap, breadth) - score_left;

        // A piece that is larger than the gap makes the stacks above it grow into their own gaps,
        // the nearest first. A node that grows across its axis grows along its parent's.
        let mut index = slot.node;
        let mut excess_along = along.saturating_sub(node.gap);
        let mut excess_across = across.saturating_sub(breadth);
        while excess_along > 0 || excess_across > 0 {
            index = self.nodes[index].parent as usize;
            std::mem::swap(&mut excess_along, &mut excess_across);
            let gap = self.nodes[index].gap;
            let breadth = self.gap_breadth(index);
            let absorbed = excess_along.min(gap);
            loss += gap_score(gap, breadth) - gap_score(gap - absorbed, breadth);
            excess_along -= absorbed;
        }
        loss
    }

    /// Panics unless the cached figures are those that a fresh update gives, and the tree agrees
    /// with its own block, whose sizes come straight from the items.
    pub fn assert_up_to_date(&self, problem: &Problem, min_piece_span: Span) {
        let mut fresh = self.clone();
        fresh.update(problem, min_piece_span);
        assert_eq!(*self, fresh, "a tree was changed and not updated");
        if let Some(block) = self.block() {
            assert_eq!(self.span(), block.span(problem), "{self:?}");
            assert!(self.span().fits_in(problem.bins[self.bin].span), "{self:?}");
            assert!(is_within_stages(problem, &block), "{self:?}");
        }
    }
}
