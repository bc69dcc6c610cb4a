//! Goal-driven ruin and recreate: allow less stock than the best plan takes, let pieces stay out, and work their area
//! down to nothing. Where stock is short, the same search works on all of it.
//!
//! A piece that stays out long grows in worth until it pushes easier ones out. That is what gets it past a dead end.

use std::rc::Rc;

use super::packing::Packing;
use super::restock::Purse;
use super::window::take_sheets;
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;
use crate::solve::remainder::Remainder;
use crate::solve::sheet::drafts::{Draft, Drafts};
use crate::solve::solution::Layout;

/// A window of sheets is worked on for this long for each piece ordered, up to the second figure.
const WORK_PER_PIECE: u64 = MILLISECOND / 8;
const MOST_WORK: u64 = 10 * MILLISECOND;
const WORK_PER_LAYOUT: u64 = 1_000;
const STEPS_PER_BATCH: usize = 64;
/// Of the items that are left out, a window takes on this many.
const MOST_WANTS: usize = 60;
const RESTOCK_CHANCE: f64 = 0.1;

const HEAT: f64 = 0.015;
/// With stock short, worths stay true, and only heat gets past a dead end. Each window cools from up to this.
const HEAT_WHEN_SHORT: f64 = 0.3;
const WHIM_WHEN_SHORT: f64 = 0.8;
/// After each batch, a piece that is out gains this share of its area, and every piece loses this share of its gains.
const GROWTH: f64 = 0.02;
const FADING: f64 = 0.0003;

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    /// The same pieces from less stock.
    SpendLess,
    /// More pieces from the stock that there is.
    CutMore,
}

struct Search<'a> {
    drafts: &'a Drafts<'a>,
    target: Target,
    packing: Packing<'a>,
    /// The best draft when it was last looked at.
    known: Rc<Draft>,
    /// Where the search stands. It leaves pieces out.
    layouts: Vec<Layout>,
    /// For each item, the copies that are not asked for.
    excused: Vec<u64>,
}

/// Never ends.
pub async fn search(drafts: &Drafts<'_>, target: Target, random: &mut Random) {
    let mut packing = Packing::new(&drafts.context.problem);
    packing.whim = if target == Target::CutMore {
        WHIM_WHEN_SHORT
    } else {
        0.0
    };
    let mut search = Search {
        drafts,
        target,
        packing,
        known: drafts.best(),
        layouts: Vec::new(),
        excused: Vec::new(),
    };
    loop {
        search.start_from(drafts.best());
        while Rc::ptr_eq(&search.known, &drafts.best()) && !search.work_on_a_window(random).await {}
    }
}

impl Search<'_> {
    fn start_from(&mut self, draft: Rc<Draft>) {
        let problem = self.packing.problem;
        self.layouts.clone_from(&draft.layouts);
        self.excused = vec![0; problem.items.len()];
        if self.target == Target::SpendLess {
            self.excused = Remainder::after(problem, &self.layouts).demand;
            self.layouts
                .last_mut()
                .into_iter()
                .for_each(|emptiest| emptiest.count -= 1);
            self.layouts.retain(|layout| layout.count > 0);
        }
        self.known = draft;
    }

    /// Returns whether the goal is met.
    async fn work_on_a_window(&mut self, random: &mut Random) -> bool {
        let (context, problem) = (self.drafts.context, self.packing.problem);
        let rest = Remainder::after(problem, &self.layouts);
        let wants = rest
            .wanted()
            .map(|(item, copies)| (item, copies - self.excused[item]));
        let mut wants: Vec<(usize, u64)> = wants.filter(|&(_, copies)| copies > 0).collect();
        random.shuffle(&mut wants);
        wants.truncate(MOST_WANTS);
        context
            .spend(
                WORK_PER_LAYOUT * (self.layouts.len() as u64 + 1) + 10 * rest.demand.len() as u64,
            )
            .await;

        self.packing
            .load(&take_sheets(problem, &mut self.layouts, random));
        self.packing.want(wants);
        let purse = (self.target == Target::SpendLess)
            .then(|| Purse::new(problem, &self.layouts, self.known.outlay));
        purse
            .iter()
            .for_each(|purse| self.packing.buy(purse, random));
        if let Some(mut record) = self.anneal(purse.filter(Purse::has_choice), random).await {
            let was_known = Rc::ptr_eq(&self.known, &self.drafts.best());
            record.extend_from_slice(&self.layouts);
            self.drafts.submit(record);
            // Its own find is no reason to start again, unless it moves the goal.
            let best = self.drafts.best();
            if was_known && (self.target == Target::CutMore || best.outlay == self.known.outlay) {
                self.known = best;
            }
        }
        self.layouts.extend(self.packing.layouts());
        self.left_out() == 0
    }

    /// Returns the window's sheets as they were when the least was left out, if that was less than at the start.
    async fn anneal(&mut self, purse: Option<Purse>, random: &mut Random) -> Option<Vec<Layout>> {
        let context = self.drafts.context;
        let allowed = MOST_WORK.min(WORK_PER_PIECE.saturating_mul(context.problem.pieces()));
        if !self.packing.has_sheets() {
            context.spend(allowed).await;
            return None;
        }
        let (mut least, mut record) = (self.left_out(), None);
        let (mut work, peak) = (0, HEAT_WHEN_SHORT * random.fraction());
        while work < allowed && least > 0 {
            let heat = match self.target {
                Target::SpendLess => HEAT,
                Target::CutMore => peak * (1.0 - work as f64 / allowed as f64),
            };
            for _ in 0..STEPS_PER_BATCH {
                let is_kept = match &purse {
                    Some(purse) if random.chance(RESTOCK_CHANCE) => {
                        self.packing.restock(purse, heat, random)
                    }
                    _ => self.packing.step(heat, random),
                };
                if is_kept && self.left_out() < least {
                    (least, record) = (self.left_out(), Some(self.packing.layouts()));
                }
                let done = self.packing.take_work();
                work += done;
                context.spend(done).await;
                if least == 0 {
                    break;
                }
            }
            if self.target == Target::SpendLess {
                self.correct_worths();
            }
        }
        record
    }

    /// The true area of the window's pieces that are on no sheet.
    fn left_out(&self) -> u128 {
        let items = &self.packing.problem.items;
        self.packing
            .wants
            .iter()
            .map(|want| items[want.item].measure * u128::from(want.copies))
            .sum()
    }

    fn correct_worths(&mut self) {
        let Packing {
            problem,
            wants,
            worths,
            work,
            ..
        } = &mut self.packing;
        for want in wants.iter().filter(|want| want.copies > 0) {
            worths[want.item] += GROWTH * problem.items[want.item].span.rough_area();
        }
        for (worth, item) in worths.iter_mut().zip(&problem.items) {
            *worth += FADING * (item.span.rough_area() - *worth);
        }
        *work += 2 * worths.len() as u64;
    }
}
