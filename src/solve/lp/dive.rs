//! Rounds the LP's solution to a whole one, by diving with limited discrepancy search.
//!
//! A dive fixes the whole part of each pattern's level, and one copy of the pattern that is nearest
//! to being cut once. It then solves the LP for what is left, and repeats. Where the lower bound
//! shows a dead end, it goes back and does without a pattern that it chose. That is a discrepancy,
//! and each path may have only a few.

use std::rc::Rc;

use super::goal::Amount;
use super::master::{Master, Pattern};
use super::pricer::Pricer;
use super::tuning::dive::{
    BUDGET_FACTOR, FIRST_NOISE, INTEGRALITY_TOLERANCE, MAX_DISCREPANCIES, MAX_KEPT_ENTRIES, NOISE,
    WORK_PER_COMPLETION_WORK,
};
use crate::solve::base::{OrderedFloat, Random};
use crate::solve::solution::Layout;

/// What makes one dive differ from another.
#[derive(Clone, Copy, Default)]
pub struct Strategy {
    /// How often a path may do without the pattern that looked best.
    discrepancies: u32,
    /// Whether the last whole copy of each pattern is left as a choice that can be taken back.
    is_cautious: bool,
    /// How far chance may blur the choice of pattern, from 0 to 1.
    noise: f64,
}

impl Strategy {
    /// Attempt 0 is a plain dive. Later ones differ from it and from each other.
    pub fn for_attempt(attempt: u32, lane: usize, random: &mut Random) -> Self {
        if attempt == 0 {
            let noise = if lane == 0 { 0.0 } else { FIRST_NOISE };
            return Self {
                noise,
                ..Self::default()
            };
        }
        Self {
            discrepancies: 1 + random.below(MAX_DISCREPANCIES) as u32,
            is_cautious: random.chance(0.5),
            noise: NOISE,
        }
    }

    /// The copies that are fixed without a choice, of a pattern that the LP cuts `level` times.
    fn sure_copies(self, level: f64) -> u64 {
        let whole = (level + INTEGRALITY_TOLERANCE) as u64;
        if self.is_cautious {
            whole.saturating_sub(1)
        } else {
            whole
        }
    }
}

/// The work that an attempt may take, given what the first dive took.
pub fn budget_for_attempt(attempt: u32, first_dive_work: u64) -> u64 {
    first_dive_work * (BUDGET_FACTOR + u64::from(attempt) / 2)
}

/// Dives from a `master` that has been solved, and offers what it finds. It ends early if the
/// incumbent reaches that master's lower bound.
pub async fn dive(
    master: Master<'_>,
    pricer: &mut impl Pricer,
    strategy: Strategy,
    random: &mut Random,
) {
    let context = master.context;
    let goal = master.goal;
    let root_bound = master.lower_bound;
    let mut alternatives = vec![Node::new(master, strategy.discrepancies)];
    let mut next_completion = 0;
    while let Some(mut node) = alternatives.pop()
        && root_bound < goal.upper_bound(context)
    {
        while node.master.lower_bound < node.cutoff()
            && let Some(choice) = node.choose(strategy, random)
        {
            if node.discrepancies_left > 0 {
                alternatives.push(node.without(&choice));
                if alternatives
                    .iter()
                    .map(Node::inverse_entries)
                    .sum::<usize>()
                    > MAX_KEPT_ENTRIES
                {
                    alternatives.remove(0);
                }
            }
            node.fix(Some(&choice), strategy);

            let is_complete = node.master.residual.pieces() == 0;
            let now = context.spent();
            if is_complete || now >= next_completion {
                pricer.complete(node.layouts());
                next_completion = now + (context.spent() - now) * WORK_PER_COMPLETION_WORK;
            }
            if is_complete {
                break;
            }
            node.master.solve_roughly(pricer, node.cutoff()).await;
        }
    }
}

/// Rounds each level of a solved `master` down to a whole number.
pub fn rounded_down(master: Master<'_>) -> Vec<Layout> {
    let mut node = Node::new(master, 0);
    node.fix(None, Strategy::default());
    node.layouts()
}

/// Some patterns that are fixed, and the LP for what they leave.
#[derive(Clone)]
struct Node<'a> {
    master: Master<'a>,
    fixed: Vec<FixedPattern>,
    /// What the fixed patterns add to the goal's criterion.
    fixed_amount: Amount,
    /// The patterns that this path has decided not to choose.
    tabu: Vec<Rc<Pattern>>,
    discrepancies_left: u32,
}

#[derive(Clone)]
struct FixedPattern {
    pattern: Rc<Pattern>,
    count: u64,
}

impl<'a> Node<'a> {
    fn new(master: Master<'a>, discrepancies: u32) -> Self {
        Self {
            master,
            fixed: Vec::new(),
            fixed_amount: 0,
            tabu: Vec::new(),
            discrepancies_left: discrepancies,
        }
    }

    /// The residual must be cut for less than this, or the node cannot beat the incumbent.
    fn cutoff(&self) -> Amount {
        let upper_bound = self.master.goal.upper_bound(self.master.context);
        upper_bound.saturating_sub(self.fixed_amount)
    }

    /// The size of its basis inverse, which is most of its memory.
    fn inverse_entries(&self) -> usize {
        self.master.active_rows().pow(2)
    }

    /// Makes the alternative in which `pattern` is not chosen.
    fn without(&self, pattern: &Rc<Pattern>) -> Self {
        let rows = self.master.active_rows() as u64;
        self.master
            .context
            .charge(self.inverse_entries() as u64 / 2 + 50 * rows);
        let mut alternative = self.clone();
        alternative.discrepancies_left -= 1;
        alternative.tabu.push(Rc::clone(pattern));
        alternative
    }

    fn is_tabu(&self, pattern: &Pattern) -> bool {
        self.tabu
            .iter()
            .any(|tabu| tabu.bin == pattern.bin && tabu.items == pattern.items)
    }

    /// Chooses the pattern whose level is nearest to 1 or above it, give or take the noise.
    fn choose(&self, strategy: Strategy, random: &mut Random) -> Option<Rc<Pattern>> {
        self.master
            .solution()
            .filter(|&(pattern, level)| level > INTEGRALITY_TOLERANCE && !self.is_tabu(pattern))
            .max_by_key(|&(_, level)| {
                let blur = 1.0 - strategy.noise * random.fraction();
                OrderedFloat(level.min(1.0) * blur)
            })
            .map(|(pattern, _)| Rc::clone(pattern))
    }

    /// Fixes the sure copies of every pattern, and at least one copy of `choice`.
    fn fix(&mut self, choice: Option<&Rc<Pattern>>, strategy: Strategy) {
        let is_chosen =
            |pattern: &Rc<Pattern>| choice.is_some_and(|choice| Rc::ptr_eq(pattern, choice));
        let mut to_fix = Vec::new();
        for (pattern, level) in self.master.solution() {
            let at_least = if is_chosen(pattern) { 1 } else { 0 };
            let count = strategy.sure_copies(level).max(at_least);
            if count > 0 {
                to_fix.push(FixedPattern {
                    pattern: Rc::clone(pattern),
                    count,
                });
            }
        }
        // The LP may cover an item more often than it is wanted, so a later pattern may lose
        // copies. The chosen one goes first, so that the dive is sure to advance.
        to_fix.sort_by_key(|fixed| !is_chosen(&fixed.pattern));
        for FixedPattern { pattern, count } in to_fix {
            let count = count.min(
                self.master
                    .residual
                    .max_repeats(pattern.bin, &pattern.items),
            );
            self.master.fix(&pattern, count);
            let bin = &self.master.context.problem.bins[pattern.bin];
            self.fixed_amount += self.master.goal.criterion.of_bin(bin) * Amount::from(count);
            self.fixed.push(FixedPattern { pattern, count });
        }
        self.master.ban_oversized_patterns();
    }

    fn layouts(&self) -> Vec<Layout> {
        let layout = |FixedPattern { pattern, count }: &FixedPattern| Layout {
            bin: pattern.bin,
            block: pattern.block.clone(),
            count: *count,
        };
        self.fixed.iter().map(layout).collect()
    }
}
