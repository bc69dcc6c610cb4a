//! Where a tree has room for a piece, and what is lost by putting it there.

use super::Tree;
use crate::model::{Axis, Pair};
use crate::solve::problem::{DEEPEST_STAGE, Problem, Span};

/// Where a piece can be added: after the last layer of a stack, or beside a piece.
#[derive(Clone, Copy)]
pub struct Slot {
    pub(super) node: usize,
    /// The largest piece that it takes.
    pub room: Span,
}

/// More than in step with its area, as one large gap is of more use than two small ones.
fn gap_value(along: u64, across: u64) -> f64 {
    let area = Pair([along, across]).rough_area();
    area * area.sqrt()
}

impl Tree {
    /// Finds each node's parent and each stack's size.
    fn measure_stacks(&mut self) {
        let nodes = &mut self.nodes[..];
        // For each depth, the stack whose layers are being passed.
        let mut open = [0; DEEPEST_STAGE as usize + 2];
        for (index, node) in nodes.iter_mut().enumerate() {
            open[usize::from(node.depth) + 1] = index as u32;
            node.parent = open[usize::from(node.depth)];
            let keep = u64::from(node.item.is_some());
            (node.along, node.across) = (node.along * keep, node.across * keep);
        }
        for index in (1..nodes.len()).rev() {
            let super::Node {
                along,
                across,
                parent,
                ..
            } = nodes[index];
            let parent = &mut nodes[parent as usize];
            (parent.along, parent.across) = (parent.along + across, parent.across.max(along));
        }
    }

    /// Finds the stacks' sizes, then the tails and the slots. No piece is smaller than `least` either way.
    pub fn measure(&mut self, problem: &Problem, least: Span) {
        self.measure_stacks();
        let nodes = &mut self.nodes[..];
        let turned = self.first == Axis::Y;
        let [length, width] = problem.bins[self.bin].span.turned_if(turned).0;
        let root = &mut nodes[0];
        (root.tail, root.most_along, root.most_across) = (length - root.along, length, width);
        let (mut value, mut reach) = (0.0, Pair([0, 0]));
        let stages = if self.count > 0 { problem.stages } else { 0 };
        self.slots.clear();
        for index in 0..nodes.len() {
            let mut across = width;
            if index > 0 {
                let (parent, depth) = (nodes[nodes[index].parent as usize], nodes[index].depth);
                let node = &mut nodes[index];
                node.tail = if depth == 1 { width } else { parent.across } - node.along;
                node.most_along = parent.most_across;
                node.most_across = node.across + parent.most_along - parent.along;
                across = node.across;
            }
            let node = &nodes[index];
            if u32::from(node.depth) < stages {
                value += gap_value(node.tail, across);
                let room = Pair([node.most_along - node.along, node.most_across])
                    .turned_if(turned ^ (node.depth % 2 == 1));
                if least.fits_in(room) {
                    self.slots.push(Slot { node: index, room });
                    reach = Pair::from_fn(|axis| room[axis].max(reach[axis]));
                }
            }
        }
        (self.gap_value, self.reach) = (value, reach);
    }

    /// The breadth of a node's tail. The root's spans the sheet.
    fn breadth(&self, index: usize) -> u64 {
        if index == 0 {
            self.nodes[0].most_across
        } else {
            self.nodes[index].across
        }
    }

    /// About how much gap value is lost by putting a piece of this span in a slot that takes it.
    pub fn loss(&self, slot: Slot, span: Span, stages: u32) -> f64 {
        let (node, breadth) = (&self.nodes[slot.node], self.breadth(slot.node));
        let [along, across] = span.turned_if(self.axis(node.depth) == Axis::Y).0;
        let (after, beside) = (
            node.tail.saturating_sub(along),
            breadth.saturating_sub(across),
        );
        let mut kept = gap_value(after, breadth.max(across));
        if u32::from(node.depth) + 1 < stages {
            kept += gap_value(along, beside);
        }
        if u32::from(node.depth) + 2 < stages {
            kept = kept.max(gap_value(after, across) + gap_value(along + after, beside));
        }
        let mut loss = gap_value(node.tail, breadth) - kept;

        // What it lacks comes from the tails of the stacks above it, the nearest first.
        let (mut index, mut lack) = (
            slot.node,
            [
                along.saturating_sub(node.tail),
                across.saturating_sub(breadth),
            ],
        );
        while lack != [0, 0] {
            index = self.nodes[index].parent as usize;
            let (tail, breadth) = (self.nodes[index].tail, self.breadth(index));
            let taken = lack[1].min(tail);
            loss += gap_value(tail, breadth) - gap_value(tail - taken, breadth);
            lack = [lack[1] - taken, lack[0]];
        }
        loss
    }
}
