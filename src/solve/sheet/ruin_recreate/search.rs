//! Goal-driven ruin and recreate. It allows less stock than the draft takes, lets pieces stay out,
//! and works their area down to nothing. Where stock is short, the same search works on all of it.
//!
//! The penalty of a piece that stays out grows until it pushes easier pieces out in its place. That
//! is what gets the search past a local optimum.

use std::rc::Rc;

use super::packing::Packing;
use super::restock::StockLimit;
use super::window::take_sheets;
use crate::solve::base::Random;
use crate::solve::problem::{ItemCount, Measure, PerItem};
use crate::solve::sheet::tuning::ruin_recreate::{
    BUDGET_PER_PIECE, MAX_BUDGET, MAX_TEMPERATURE_WHEN_SHORT, MAX_UNPLACED_ITEMS, PENALTY_DECAY,
    PENALTY_GROWTH, REORDER_CHANCE_WHEN_SHORT, RESTOCK_CHANCE, STEPS_PER_BATCH, TEMPERATURE,
};
use crate::solve::sheet::workspace::{Draft, Workspace};
use crate::solve::solution::{Layout, Residual};

const WORK_PER_LAYOUT: u64 = 1_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    /// Cut the same pieces from less stock.
    SpendLess,
    /// Cut more pieces from the stock that there is.
    CutMore,
}

struct RuinRecreate<'a> {
    workspace: &'a Workspace<'a>,
    target: Target,
    /// The window that is being worked on.
    packing: Packing<'a>,
    /// The draft that the search is trying to beat.
    draft: Rc<Draft>,
    /// The search's own solution, which leaves pieces out. While a window is being worked on, these
    /// are only the sheets outside it.
    layouts: Vec<Layout>,
    /// For each item, the copies that need not be placed, because the draft leaves them out too.
    exempt: PerItem<u64>,
}

/// Runs until it is dropped.
pub async fn search(workspace: &Workspace<'_>, target: Target, random: &mut Random) {
    let problem = &workspace.context.problem;
    let mut packing = Packing::new(problem);
    if target == Target::CutMore {
        packing.reorder_chance = REORDER_CHANCE_WHEN_SHORT;
    }
    let mut search = RuinRecreate {
        workspace,
        target,
        packing,
        draft: workspace.draft(),
        layouts: Vec::new(),
        exempt: problem.items.map_to(0),
    };
    loop {
        search.restart();
        while search.is_draft_current() {
            search.improve_a_window(random).await;
            if search.packing.unplaced_measure() == Measure::ZERO {
                break;
            }
        }
    }
}

impl RuinRecreate<'_> {
    /// Starts from the workspace's draft. To spend less, it takes away that draft's emptiest sheet.
    fn restart(&mut self) {
        self.draft = self.workspace.draft();
        self.layouts.clone_from(&self.draft.layouts);
        if self.target == Target::SpendLess {
            self.exempt = Residual::after(self.packing.problem, &self.layouts).demand;
            if let Some(emptiest) = self.layouts.last_mut() {
                emptiest.count -= 1;
            }
            self.layouts.retain(|layout| layout.count > 0);
        }
    }

    fn is_draft_current(&self) -> bool {
        Rc::ptr_eq(&self.draft, &self.workspace.draft())
    }

    async fn improve_a_window(&mut self, random: &mut Random) {
        let context = self.workspace.context;
        let problem = self.packing.problem;
        let unplaced = self.choose_unplaced(random);
        context
            .spend(
                WORK_PER_LAYOUT * (self.layouts.len() as u64 + 1) + 10 * problem.items.len() as u64,
            )
            .await;

        let window = take_sheets(problem, &mut self.layouts, random);
        self.packing.load(&window);
        self.packing.add_unplaced(unplaced);
        let mut restock_limit = None;
        if self.target == Target::SpendLess {
            let limit = StockLimit::new(problem, &self.layouts, self.draft.objective.expense());
            self.packing.add_empty_sheets(&limit, random);
            if limit.has_choice_of_bins() {
                restock_limit = Some(limit);
            }
        }

        if let Some(best_window) = self.anneal(restock_limit.as_ref(), random).await {
            self.submit(best_window);
        }
        self.layouts.extend(self.packing.layouts());
    }

    /// Draws some of the items that the search's solution leaves out.
    fn choose_unplaced(&self, random: &mut Random) -> Vec<ItemCount> {
        let mut unplaced: Vec<ItemCount> = Residual::after(self.packing.problem, &self.layouts)
            .wanted()
            .map(|each| ItemCount::new(each.item, each.copies - self.exempt[each.item]))
            .filter(|each| each.copies > 0)
            .collect();
        random.shuffle(&mut unplaced);
        unplaced.truncate(MAX_UNPLACED_ITEMS);
        unplaced
    }

    /// Submits a window together with the other sheets. Even with pieces left out that may make a
    /// better draft, since those pieces then fill less of a last sheet.
    fn submit(&mut self, mut window: Vec<Layout>) {
        let was_current = self.is_draft_current();
        window.extend_from_slice(&self.layouts);
        self.workspace.submit(window);
        // A draft of its own making is no reason to restart, unless it lowers the stock to beat.
        let new_draft = self.workspace.draft();
        let has_same_goal =
            self.target == Target::CutMore || new_draft.objective == self.draft.objective;
        if was_current && has_same_goal {
            self.draft = new_draft;
        }
    }

    /// Makes steps on the window. Returns its sheets as they were when the least area was left out,
    /// if that was less than at the start.
    async fn anneal(
        &mut self,
        restock_limit: Option<&StockLimit>,
        random: &mut Random,
    ) -> Option<Vec<Layout>> {
        let context = self.workspace.context;
        let budget = MAX_BUDGET.min(BUDGET_PER_PIECE.saturating_mul(context.problem.pieces()));
        if self.packing.sheets.is_empty() {
            // There is nothing to do, but the other searches must still get their turns.
            context.spend(budget).await;
            return None;
        }
        let start_temperature = MAX_TEMPERATURE_WHEN_SHORT * random.fraction();
        let mut least_unplaced = self.packing.unplaced_measure();
        let mut best_window = None;
        let mut work = 0;
        while work < budget && least_unplaced > Measure::ZERO {
            let temperature = match self.target {
                Target::SpendLess => TEMPERATURE,
                Target::CutMore => start_temperature * (1.0 - work as f64 / budget as f64),
            };
            for _ in 0..STEPS_PER_BATCH {
                let is_accepted = if let Some(limit) = restock_limit
                    && random.chance(RESTOCK_CHANCE)
                {
                    self.packing.restock(limit, temperature, random)
                } else {
                    self.packing.step(temperature, random)
                };
                if is_accepted && self.packing.unplaced_measure() < least_unplaced {
                    least_unplaced = self.packing.unplaced_measure();
                    best_window = Some(self.packing.layouts());
                }
                let step_work = self.packing.take_work();
                work += step_work;
                context.spend(step_work).await;
                if least_unplaced == Measure::ZERO {
                    break;
                }
            }
            if self.target == Target::SpendLess {
                self.update_penalties();
            }
        }
        best_window
    }

    /// Raises the penalties of the items that are left out, and lets all decay towards their areas.
    fn update_penalties(&mut self) {
        let packing = &mut self.packing;
        let items = &packing.problem.items;
        for each in packing.unplaced.iter().filter(|each| each.copies > 0) {
            packing.penalties[each.item] += PENALTY_GROWTH * items[each.item].span.rough_area();
        }
        for (penalty, item) in packing.penalties.iter_mut().zip(items.iter()) {
            *penalty += PENALTY_DECAY * (item.span.rough_area() - *penalty);
        }
        packing.work += 2 * items.len() as u64;
    }
}
