//! From the LP's fractions to a plan: cut its whole parts and the pattern that is nearest to whole, solve again for what
//! is left, and repeat. Where the bound shows a dead end, go back and do without that pattern, a few times at most on
//! any one path (limited discrepancy search).

use std::rc::Rc;

use super::Cutter;
use super::master::{Master, Pattern};
use crate::ordering::Ordered;
use crate::solve::random::Random;
use crate::solve::solution::Layout;

/// A value this near to a whole number is one.
pub const WHOLE_TOLERANCE: f64 = 1e-4;
/// The entries of the inverses that are kept to go back to: 24 MB.
const MOST_KEPT_ENTRIES: usize = 3_000_000;
/// Nodes are also finished greedily, as long as that stays a small share of the work.
const WORK_PER_COMPLETION_WORK: u64 = 8;

#[derive(Clone, Copy)]
pub struct Style {
    /// How often a path may do without the pattern that looked best.
    pub discrepancies: u32,
    /// Whether the last copy of each whole part is a choice of its own, which can be taken back.
    pub cautious: bool,
    /// How far chance may blur the choice of pattern, from 0 to 1.
    pub noise: f64,
}

#[derive(Clone)]
struct Node<'a> {
    master: Master<'a>,
    cut: Vec<(Rc<Pattern>, u64)>,
    /// What `cut` adds to the aim.
    spent: u128,
    /// Tried already on this path.
    tabu: Vec<Rc<Pattern>>,
    discrepancies: u32,
}

/// `master` has been solved. Ends early once its floor is reached.
pub async fn dive(master: Master<'_>, cutter: &mut impl Cutter, style: Style, random: &mut Random) {
    let (context, goal, floor) = (master.context, master.goal, master.floor);
    let mut alternatives = vec![Node::new(master, style.discrepancies)];
    let mut next_completion = 0;
    while let Some(mut node) = alternatives.pop().filter(|_| floor < goal.to_beat(context)) {
        while node.master.floor < goal.to_beat(context).saturating_sub(node.spent) {
            let Some(choice) = node.choose(style, random) else {
                break;
            };
            if node.discrepancies > 0 {
                let mut alternative = Node {
                    discrepancies: node.discrepancies - 1,
                    ..node.clone()
                };
                alternative.tabu.push(Rc::clone(&choice));
                alternatives.push(alternative);
                context.charge(node.entries() as u64 / 2 + 50 * node.master.rows() as u64);
                if alternatives.iter().map(Node::entries).sum::<usize>() > MOST_KEPT_ENTRIES {
                    alternatives.remove(0);
                }
            }
            node.commit(Some(&choice), style);
            let (is_done, now) = (node.master.rest.pieces() == 0, context.spent());
            if is_done || now >= next_completion {
                cutter.complete(node.layouts());
                next_completion = now + (context.spent() - now) * WORK_PER_COMPLETION_WORK;
            }
            if is_done {
                break;
            }
            node.master
                .solve_roughly(cutter, goal.to_beat(context).saturating_sub(node.spent))
                .await;
        }
    }
}

/// The patterns of a solved `master`, each as often as it is wholly cut.
pub fn whole_parts(master: Master<'_>) -> Vec<Layout> {
    let mut node = Node::new(master, 0);
    node.commit(
        None,
        Style {
            discrepancies: 0,
            cautious: false,
            noise: 0.0,
        },
    );
    node.layouts()
}

impl Style {
    /// The copies of a pattern that are cut with no choice.
    fn bulk(self, value: f64) -> u64 {
        ((value + WHOLE_TOLERANCE) as u64).saturating_sub(self.cautious.into())
    }
}

impl<'a> Node<'a> {
    fn new(master: Master<'a>, discrepancies: u32) -> Self {
        Self {
            master,
            cut: Vec::new(),
            spent: 0,
            tabu: Vec::new(),
            discrepancies,
        }
    }

    fn entries(&self) -> usize {
        self.master.rows() * self.master.rows()
    }

    fn choose(&self, style: Style, random: &mut Random) -> Option<Rc<Pattern>> {
        let is_tabu = |pattern: &Pattern| {
            self.tabu
                .iter()
                .any(|tried| (tried.bin, &tried.items) == (pattern.bin, &pattern.items))
        };
        let open = self
            .master
            .solution()
            .filter(|&(pattern, value)| value > WHOLE_TOLERANCE && !is_tabu(pattern));
        let merit = |(pattern, value): (&Rc<Pattern>, f64)| {
            let blur = 1.0 - style.noise * random.fraction();
            ((value.min(1.0) * blur).to_bits(), Rc::clone(pattern))
        };
        open.map(merit)
            .max_by_key(|&(merit, _)| merit)
            .map(|(_, pattern)| pattern)
    }

    fn commit(&mut self, choice: Option<&Rc<Pattern>>, style: Style) {
        let is_chosen =
            |pattern: &Rc<Pattern>| choice.is_some_and(|choice| Rc::ptr_eq(pattern, choice));
        let count = |(pattern, value)| {
            (
                Rc::clone(pattern),
                style.bulk(value).max(is_chosen(pattern).into()),
            )
        };
        let mut counts: Vec<(Rc<Pattern>, u64)> = self
            .master
            .solution()
            .map(count)
            .filter(|&(_, count)| count > 0)
            .collect();
        counts.order_by_key(|(pattern, _)| !is_chosen(pattern));
        for (pattern, count) in counts {
            // The LP may cover an item more than it must.
            let count = count.min(self.master.rest.repeats(pattern.bin, &pattern.items));
            self.master.cut(&pattern, count);
            self.spent += self
                .master
                .goal
                .of_bin(&self.master.context.problem.bins[pattern.bin])
                * u128::from(count);
            self.cut.push((pattern, count));
        }
        self.master.forget_surplus_patterns();
    }

    fn layouts(&self) -> Vec<Layout> {
        let layout = |(pattern, count): &(Rc<Pattern>, u64)| Layout {
            bin: pattern.bin,
            block: pattern.block.clone(),
            count: *count,
        };
        self.cut.iter().map(layout).collect()
    }
}
