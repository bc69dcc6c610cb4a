//! Some sheets and the pieces that are left out of them, with the means to undo a step.

use super::tree::Tree;
use crate::model::Axis;
use crate::solve::base::{OrderedFloat, fast_f64};
use crate::solve::problem::{BinId, ItemCount, Measure, PerItem, Problem, Span};
use crate::solve::sheet::tuning::step::GAP_WEIGHT;
use crate::solve::solution::{Block, Layout};

const WORK_PER_STEP: u64 = 150;
const WORK_PER_NODE_UPDATED: u64 = 7;
const WORK_PER_NODE_CONVERTED: u64 = 50;
/// A debug build checks the trees' cached figures once in this many steps. Checking them in every
/// step would make the tests several times slower.
const STEPS_PER_AUDIT: u64 = 128;

/// An item that waits for its turn to be put back. The least entry goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct QueueEntry {
    pub priority: std::cmp::Reverse<OrderedFloat>,
    /// Its place in the list of unplaced items.
    pub place: usize,
}

pub struct Packing<'a> {
    pub(super) problem: &'a Problem,
    pub(super) sheets: Vec<Tree>,
    /// The pieces that are on no sheet. Each item is listed once at most.
    pub(super) unplaced: Vec<ItemCount>,
    /// For each item, the penalty for leaving out one piece. It is about the piece's area.
    pub penalties: PerItem<f64>,
    /// The chance that a random item is put back first, and after it another, and so on. That pays
    /// where many pieces must stay out, so that the choice among them matters.
    pub reorder_chance: f64,
    /// Whether items with a high penalty for their area go back before large ones. That suits a
    /// knapsack, where the pieces that stay out do not have to go on another sheet.
    pub favours_density: bool,

    min_piece_span: Span,
    pub(super) average_piece_area: f64,
    /// The penalty that one unit of a tree's gap score makes up for.
    gap_weight: f64,

    /// The sheets that the present step has changed.
    pub(super) changed: Vec<usize>,
    /// Entry n is sheet `changed[n]` as it was before the step. Further entries are spare memory.
    backups: Vec<Tree>,
    unplaced_before: Vec<ItemCount>,
    /// This is used only while recreating, and is kept to spare allocating it for each step.
    pub(super) queue: Vec<QueueEntry>,
    pub(super) work: u64,
    steps: u64,
}

impl<'a> Packing<'a> {
    /// Starts with no sheets and no pieces.
    pub fn new(problem: &'a Problem) -> Self {
        let total_area: f64 = problem
            .items
            .iter()
            .map(|item| item.span.rough_area() * item.demand as f64)
            .sum();
        Self {
            problem,
            sheets: Vec::new(),
            unplaced: Vec::new(),
            penalties: problem.items.map(|item| item.span.rough_area()),
            reorder_chance: 0.0,
            favours_density: false,
            min_piece_span: problem.min_piece_span(),
            average_piece_area: total_area / problem.pieces() as f64,
            // A gap scores its area to the power 1.5, and this brings that back to an area.
            gap_weight: GAP_WEIGHT / problem.largest_bin_area().sqrt(),
            changed: Vec::new(),
            backups: Vec::new(),
            unplaced_before: Vec::new(),
            queue: Vec::new(),
            work: 20 * problem.items.len() as u64,
            steps: 0,
        }
    }

    /// Starts afresh with these sheets and no pieces left out. The penalties stay as they are.
    pub fn load(&mut self, layouts: &[Layout]) {
        self.sheets.clear();
        self.changed.clear();
        self.unplaced.clear();
        for layout in layouts {
            self.add_sheet(layout.bin, Some(&layout.block), layout.count);
        }
    }

    /// Adds pieces that are to be placed. No item may be listed already.
    pub fn add_unplaced(&mut self, pieces: impl IntoIterator<Item = ItemCount>) {
        self.unplaced.extend(pieces);
    }

    /// Adds a sheet that is cut `count` times. Without a block, it is empty.
    pub fn add_sheet(&mut self, bin: BinId, block: Option<&Block>, count: u64) {
        let axes = self.problem.first_axes.iter().copied();
        let stages = |&axis: &Axis| block.map_or(0, |block| block.stages(axis));
        let first_axis = axes.min_by_key(stages).unwrap_or(Axis::X);
        let mut tree = Tree::empty(bin, count, first_axis);
        if let Some(block) = block {
            tree.load(self.problem, block);
        }
        self.work += WORK_PER_NODE_CONVERTED * tree.node_count() as u64;
        self.sheets.push(tree);
        self.after_change(self.sheets.len() - 1);
    }

    /// Returns `None` if the sheet is empty, or if the saw could not cut it.
    pub fn layout(&self, sheet: usize) -> Option<Layout> {
        let tree = &self.sheets[sheet];
        Layout::checked(self.problem, tree.bin, tree.block()?, tree.count)
    }

    pub fn layouts(&mut self) -> Vec<Layout> {
        let nodes: usize = self.sheets.iter().map(Tree::node_count).sum();
        self.work += WORK_PER_NODE_CONVERTED * nodes as u64;
        (0..self.sheets.len())
            .filter_map(|sheet| self.layout(sheet))
            .collect()
    }

    /// The sheets that the last step changed.
    pub fn changed_sheets(&self) -> &[usize] {
        &self.changed
    }

    /// Returns the work done since this was last called.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// The total penalty for the pieces that are left out.
    pub fn penalty(&self) -> f64 {
        self.total_penalty(&self.unplaced)
    }

    pub(super) fn penalty_before_step(&self) -> f64 {
        self.total_penalty(&self.unplaced_before)
    }

    fn total_penalty(&self, pieces: &[ItemCount]) -> f64 {
        pieces.iter().map(|&each| self.penalty_for(each)).sum()
    }

    pub(super) fn penalty_for(&self, pieces: ItemCount) -> f64 {
        self.penalties[pieces.item] * fast_f64(pieces.copies)
    }

    /// The true area of the pieces that are left out.
    pub(super) fn unplaced_measure(&self) -> Measure {
        self.unplaced
            .iter()
            .map(|each| self.problem.items[each.item].measure * each.copies)
            .sum()
    }

    /// How much penalty the present step makes up for by leaving larger gaps. It may be negative.
    pub(super) fn gap_gain(&self) -> f64 {
        let changes = self.changed.iter().zip(&self.backups);
        let gain: f64 = changes
            .map(|(&sheet, before)| self.sheets[sheet].gap_score - before.gap_score)
            .sum();
        self.gap_weight * gain
    }

    pub(super) fn begin_step(&mut self) {
        if cfg!(debug_assertions) && self.steps.is_multiple_of(STEPS_PER_AUDIT) {
            for tree in &self.sheets {
                tree.assert_up_to_date(self.problem, self.min_piece_span);
            }
        }
        self.steps += 1;
        self.changed.clear();
        self.unplaced.retain(|each| each.copies > 0);
        self.unplaced_before.clone_from(&self.unplaced);
        self.work += WORK_PER_STEP + 8 * self.unplaced.len() as u64;
    }

    /// Takes back the last step.
    pub fn undo(&mut self) {
        for (sheet, backup) in self.changed.drain(..).zip(&mut self.backups) {
            std::mem::swap(&mut self.sheets[sheet], backup);
        }
        std::mem::swap(&mut self.unplaced, &mut self.unplaced_before);
    }

    /// Must be called before any change to a sheet, so that the change can be undone.
    pub(super) fn before_change(&mut self, sheet: usize) {
        if self.changed.contains(&sheet) {
            return;
        }
        match self.backups.get_mut(self.changed.len()) {
            Some(backup) => backup.copy_from(&self.sheets[sheet]),
            None => self.backups.push(self.sheets[sheet].clone()),
        }
        self.changed.push(sheet);
    }

    /// Must be called after any change to a sheet, so that its slots are right.
    pub(super) fn after_change(&mut self, sheet: usize) {
        let tree = &mut self.sheets[sheet];
        tree.update(self.problem, self.min_piece_span);
        self.work += WORK_PER_NODE_UPDATED * (tree.node_count() as u64 + 8);
    }

    /// Takes a subtree off a sheet, and adds its pieces to those that are left out.
    pub(super) fn remove_subtree(&mut self, sheet: usize, node: usize) {
        let tree = &mut self.sheets[sheet];
        let unplaced = &mut self.unplaced;
        let copies = tree.count;
        tree.remove(
            node,
            &mut |item| match unplaced.iter_mut().find(|each| each.item == item) {
                Some(listed) => listed.copies += copies,
                None => unplaced.push(ItemCount { item, copies }),
            },
        );
        self.work += 60 + unplaced.len() as u64;
    }
}
