//! Some sheets, the pieces that are left out of them, and a step of ruin and recreate that can be undone.

use super::tree::Tree;
use crate::model::Axis;
use crate::solve::block::Block;
use crate::solve::problem::{Problem, Span};
use crate::solve::random::Random;
use crate::solve::solution::Layout;

/// A step ruins up to this many sheets, and takes up to this many subtrees from each.
const MOST_RUINED: usize = 2;
const MOST_SUBTREES: usize = 5;
/// A sheet of up to this many nodes may be cleared at one stroke.
const MOST_NODES_CLEARED: usize = 12;
/// The worth of one empty sheet's gap, as a share of its area.
const GAP_WEIGHT: f64 = 0.3;
/// Larger gaps seldom make up for more than this share of an average piece, so a step that loses more is given up.
const MOST_MADE_UP: f64 = 0.2;

const WORK_PER_STEP: u64 = 150;
const WORK_PER_NODE: u64 = 7;

/// Copies of an item that are on no sheet.
#[derive(Clone, Copy)]
pub struct Want {
    pub item: usize,
    pub copies: u64,
}

pub struct Packing<'a> {
    pub problem: &'a Problem,
    pub(super) sheets: Vec<Tree>,
    pub wants: Vec<Want>,
    /// For each item, what is lost for a copy left out. It is about its area.
    pub worths: Vec<f64>,
    /// The chance that a piece drawn at random goes back first, and then another. It pays where many must stay out.
    pub whim: f64,
    /// Whether a piece's worth for its area counts for more than its size, as it does on a single sheet.
    pub favours_density: bool,
    /// No piece is shorter or narrower.
    least: Span,
    /// The area of an average piece.
    pub(super) average_area: f64,
    gap_weight: f64,
    /// The sheets changed in this step. They were as the first of the `backups` are.
    pub(super) touched: Vec<usize>,
    backups: Vec<Tree>,
    earlier_wants: Vec<Want>,
    /// Of wants, with their urgency. It is kept only to spare allocating it.
    pub(super) queue: Vec<(u64, usize)>,
    pub(super) work: u64,
}

impl<'a> Packing<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let area: f64 = problem
            .items
            .iter()
            .map(|item| item.span.rough_area() * item.demand as f64)
            .sum();
        let largest = problem.largest_room();
        Self {
            problem,
            sheets: Vec::new(),
            wants: Vec::new(),
            worths: problem
                .items
                .iter()
                .map(|item| item.span.rough_area())
                .collect(),
            whim: 0.0,
            favours_density: false,
            least: problem.least_span(),
            average_area: area / problem.pieces() as f64,
            gap_weight: GAP_WEIGHT / largest.sqrt(),
            touched: Vec::new(),
            backups: Vec::new(),
            earlier_wants: Vec::new(),
            queue: Vec::new(),
            work: 20 * problem.items.len() as u64,
        }
    }

    /// Starts afresh with these sheets, and nothing left out.
    pub fn load(&mut self, layouts: &[Layout]) {
        self.sheets.clear();
        self.touched.clear();
        self.wants.clear();
        layouts
            .iter()
            .for_each(|layout| self.add_sheet(layout.bin, Some(&layout.block), layout.count));
    }

    /// Adds items that are left out, each once and with its copies.
    pub fn want(&mut self, wants: impl IntoIterator<Item = (usize, u64)>) {
        self.wants.extend(
            wants
                .into_iter()
                .map(|(item, copies)| Want { item, copies }),
        );
    }

    pub fn add_sheet(&mut self, bin: usize, block: Option<&Block>, count: u64) {
        let firsts = self.problem.first_axes.iter().copied();
        let first = firsts
            .min_by_key(|&first| block.map(|block| block.stages(first)))
            .unwrap_or(Axis::X);
        let mut tree = Tree::new(bin, count, first);
        block.inspect(|block| tree.load(self.problem, block));
        self.work += 50 * tree.size() as u64;
        self.sheets.push(tree);
        self.measure(self.sheets.len() - 1);
    }

    /// `None` if the sheet is empty.
    pub fn layout(&self, sheet: usize) -> Option<Layout> {
        let tree = &self.sheets[sheet];
        Some(Layout {
            bin: tree.bin,
            block: tree.block()?,
            count: tree.count,
        })
    }

    pub fn layouts(&mut self) -> Vec<Layout> {
        self.work += self
            .sheets
            .iter()
            .map(|tree| 50 * tree.size() as u64)
            .sum::<u64>();
        (0..self.sheets.len())
            .filter_map(|sheet| self.layout(sheet))
            .collect()
    }

    /// The sheets that the last step changed.
    pub fn touched(&self) -> &[usize] {
        &self.touched
    }

    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    /// The worth of what is left out.
    pub fn lost(&self) -> f64 {
        self.worth_of(&self.wants)
    }

    fn worth_of(&self, wants: &[Want]) -> f64 {
        wants
            .iter()
            .map(|want| self.worths[want.item] * want.copies as i64 as f64)
            .sum()
    }

    /// Returns whether the step was kept. On average it may lose `heat`, as a share of an average piece.
    pub fn step(&mut self, heat: f64, random: &mut Random) -> bool {
        self.begin();
        self.ruin(random);
        self.settle(heat, random)
    }

    /// Recreates, and undoes the step if too much is lost.
    pub(super) fn settle(&mut self, heat: f64, random: &mut Random) -> bool {
        let before = self.worth_of(&self.earlier_wants);
        // The cube has a long tail, as annealing's logarithm does, and is the same on every platform.
        let chance = random.fraction();
        let limit = before + 4.0 * chance * chance * chance * heat * self.average_area;
        let lost = self.recreate(limit + MOST_MADE_UP * self.average_area, random);
        let is_kept = lost
            .is_some_and(|lost| lost == 0.0 || lost - self.gap_weight * self.gap_gain() <= limit);
        if !is_kept {
            self.undo();
        }
        is_kept
    }

    /// A step that is kept only if every piece is back in place.
    pub fn shuffle(&mut self, random: &mut Random) -> bool {
        self.begin();
        self.ruin(random);
        let is_whole = self.recreate(0.0, random).is_some();
        if !is_whole {
            self.undo();
        }
        is_whole
    }

    /// A step that only adds pieces.
    pub fn top_up(&mut self, random: &mut Random) {
        self.begin();
        (0..self.sheets.len()).for_each(|sheet| self.touch(sheet));
        self.recreate(f64::INFINITY, random);
    }

    fn gap_gain(&self) -> f64 {
        self.touched
            .iter()
            .zip(&self.backups)
            .map(|(&sheet, was)| self.sheets[sheet].gap_value - was.gap_value)
            .sum()
    }

    pub(super) fn begin(&mut self) {
        self.touched.clear();
        self.wants.retain(|want| want.copies > 0);
        self.earlier_wants.clone_from(&self.wants);
        self.work += WORK_PER_STEP + 8 * self.wants.len() as u64;
    }

    /// Takes back the last step.
    pub fn undo(&mut self) {
        for (sheet, backup) in self.touched.drain(..).zip(&mut self.backups) {
            std::mem::swap(&mut self.sheets[sheet], backup);
        }
        std::mem::swap(&mut self.wants, &mut self.earlier_wants);
    }

    /// Must come before any change to a sheet.
    pub(super) fn touch(&mut self, sheet: usize) {
        if !self.touched.contains(&sheet) {
            match self.backups.get_mut(self.touched.len()) {
                Some(backup) => backup.copy_from(&self.sheets[sheet]),
                None => self.backups.push(self.sheets[sheet].clone()),
            }
            self.touched.push(sheet);
        }
    }

    /// Must follow any change to a sheet.
    pub(super) fn measure(&mut self, sheet: usize) {
        self.sheets[sheet].measure(self.problem, self.least);
        self.work += WORK_PER_NODE * (self.sheets[sheet].size() as u64 + 8);
    }

    /// Of two sheets drawn at random, the one with the larger gaps.
    pub(super) fn roomy_sheet(&self, random: &mut Random) -> usize {
        let [one, other] = [(); 2].map(|()| random.below(self.sheets.len()));
        if self.sheets[other].gap_value > self.sheets[one].gap_value {
            other
        } else {
            one
        }
    }

    fn ruin(&mut self, random: &mut Random) {
        for _ in 0..=random.below(MOST_RUINED.min(self.sheets.len())) {
            let sheet = self.roomy_sheet(random);
            self.touch(sheet);
            for _ in 0..=random.below(MOST_SUBTREES) {
                let size = self.sheets[sheet].size();
                let first = usize::from(size > MOST_NODES_CLEARED);
                self.remove(sheet, first + random.below(size - first));
            }
            if self.problem.first_axes.len() > 1 && random.chance(0.5) {
                self.sheets[sheet].turn_first_cut();
            }
            self.measure(sheet);
        }
    }

    pub(super) fn remove(&mut self, sheet: usize, node: usize) {
        let (tree, wants) = (&mut self.sheets[sheet], &mut self.wants);
        let copies = tree.count;
        tree.remove(
            node,
            &mut |item| match wants.iter_mut().find(|want| want.item == item) {
                Some(want) => want.copies += copies,
                None => wants.push(Want { item, copies }),
            },
        );
        self.work += 60 + wants.len() as u64;
    }
}
