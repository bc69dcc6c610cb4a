//! Branch and bound on the number of bins of each kind.
//!
//! With several kinds the LP is weak until those numbers are whole. Once they are, it is nearly always right: either it
//! shows that the purchase cannot hold the order, or a dive finds how it does.

use std::collections::BTreeMap;

use super::Cutter;
use super::dive::{Style, WHOLE_TOLERANCE, dive, whole_parts};
use super::goal::{Aim, Goal};
use super::master::Master;
use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::meter::MILLISECOND;
use crate::solve::random::Random;

/// With more kinds of stock the tree is too wide to pay, and only dives are made.
const MOST_KINDS: usize = 24;
/// Keeps the tree's memory in bounds on a long run.
const MOST_NODES: usize = 100_000;
const MOST_DISCREPANCIES: usize = 3;
const NOISE: f64 = 0.3;

/// The purchases with from `least` to `most` bins of each kind.
#[derive(Clone)]
struct Node {
    least: Vec<u64>,
    most: Vec<u64>,
}

/// One purchase that the LP allows, and for which no plan has been found yet.
struct Leaf {
    counts: Vec<u64>,
    floor: u128,
    attempts: u32,
}

struct Tree<'a, C> {
    master: Master<'a>,
    cutter: &'a mut C,
    random: &'a mut Random,
    /// By floor, then the newest first.
    open: BTreeMap<(u128, u64), Node>,
    serial: u64,
    leaves: Vec<Leaf>,
    /// What the first dive took: the measure for later ones.
    dive_work: u64,
}

/// Returns once the best plan is proven to meet the goal.
pub async fn search(context: &Context, goal: &Goal, cutter: &mut impl Cutter, random: &mut Random) {
    let kinds = goal
        .rest
        .supply
        .iter()
        .filter(|&&supply| supply > 0)
        .count();
    let counted = goal.aim != Aim::Missing && (2..=MOST_KINDS).contains(&kinds);
    let (master, dive_work) = start(context, goal, counted, cutter, random).await;
    if counted {
        return Tree {
            master,
            cutter,
            random,
            open: BTreeMap::new(),
            serial: u64::MAX,
            leaves: Vec::new(),
            dive_work,
        }
        .search()
        .await;
    }
    for attempt in 1.. {
        if master.floor >= goal.to_beat(context) {
            return;
        }
        let style = style(attempt, context, random);
        context
            .within(
                patience(attempt, dive_work),
                dive(master.clone(), cutter, style, random),
            )
            .await;
        context.spend(MILLISECOND / 100).await;
    }
}

/// Solves the LP and dives once. Also returns the work that the dive took.
async fn start<'a>(
    context: &'a Context,
    goal: &'a Goal,
    counted: bool,
    cutter: &mut impl Cutter,
    random: &mut Random,
) -> (Master<'a>, u64) {
    let mut master = Master::new(context, goal, counted, random);
    master
        .solve(cutter, goal.to_beat(context), |floor| {
            goal.prove(context, floor)
        })
        .await;
    let before = context.spent();
    dive(master.clone(), cutter, style(0, context, random), random).await;
    (master, context.spent() - before + MILLISECOND / 4)
}

/// One plan from the LP, with no search for a better one.
pub async fn round(context: &Context, goal: &Goal, cutter: &mut impl Cutter, random: &mut Random) {
    start(context, goal, false, cutter, random).await;
}

/// A quicker and rougher one: the whole parts of the LP, and the cutter's own plan for the rest.
pub async fn round_down(
    context: &Context,
    goal: &Goal,
    cutter: &mut impl Cutter,
    random: &mut Random,
) {
    let mut master = Master::new(context, goal, false, random);
    master
        .solve(cutter, goal.to_beat(context), |floor| {
            goal.prove(context, floor)
        })
        .await;
    cutter.complete(whole_parts(master));
}

/// The first dive is plain, and later ones differ from it and from each other.
fn style(attempt: u32, context: &Context, random: &mut Random) -> Style {
    match attempt {
        0 => Style {
            discrepancies: 0,
            cautious: false,
            noise: if context.lane == 0 { 0.0 } else { NOISE / 3.0 },
        },
        _ => Style {
            discrepancies: 1 + random.below(MOST_DISCREPANCIES) as u32,
            cautious: random.chance(0.5),
            noise: NOISE,
        },
    }
}

/// The work for one attempt: a few plain dives at first, and ever more.
fn patience(attempt: u32, dive_work: u64) -> u64 {
    dive_work * (3 + u64::from(attempt) / 2)
}

impl<C: Cutter> Tree<'_, C> {
    async fn search(&mut self) {
        let (context, goal) = (self.master.context, self.master.goal);
        self.push(
            self.master.floor,
            Node {
                least: vec![0; goal.rest.supply.len()],
                most: goal.rest.supply.clone(),
            },
        );
        let (mut branching, mut retrying) = (0, 0);
        loop {
            let to_beat = goal.to_beat(context);
            self.open.split_off(&(to_beat, 0));
            self.leaves.retain(|leaf| leaf.floor < to_beat);
            let floors = self
                .open
                .keys()
                .take(1)
                .map(|&(floor, _)| floor)
                .chain(self.leaves.iter().map(|leaf| leaf.floor));
            let floor = floors.min().unwrap_or(to_beat);
            goal.prove(context, floor);
            if floor >= to_beat {
                return;
            }

            let before = context.spent();
            let may_branch =
                self.leaves.is_empty() || branching <= retrying && self.open.len() < MOST_NODES;
            if let Some(((floor, _), node)) = may_branch.then(|| self.open.pop_first()).flatten() {
                self.plunge(floor, node).await;
                branching += context.spent() - before;
            } else {
                self.retry().await;
                retrying += context.spent() - before;
            }
        }
    }

    fn push(&mut self, floor: u128, node: Node) {
        self.serial -= 1;
        self.open.insert((floor, self.serial), node);
    }

    /// Follows the nearer branch down to a single purchase, and leaves the others open.
    async fn plunge(&mut self, mut floor: u128, mut node: Node) {
        let (context, goal) = (self.master.context, self.master.goal);
        loop {
            self.master.limit(&node.least, &node.most);
            self.master
                .solve(self.cutter, goal.to_beat(context), |_| {})
                .await;
            floor = floor.max(self.master.floor);
            if floor >= goal.to_beat(context) {
                return;
            }
            let mut counts = vec![0.0; node.least.len()];
            self.master
                .solution()
                .for_each(|(pattern, value)| counts[pattern.bin] += value);
            let free = (0..counts.len()).filter(|&bin| node.least[bin] < node.most[bin]);
            let fraction = |bin: usize| {
                (counts[bin] - counts[bin].round()).abs()
                    * f64::from(counts[bin] > node.least[bin] as f64)
            };
            let weight = |&bin: &usize| {
                (fraction(bin) * (goal.bin_costs[bin] + 0.01) * (1.0 + self.random.fraction()))
                    .to_bits()
            };
            match free
                .filter(|&bin| fraction(bin) > WHOLE_TOLERANCE)
                .max_by_key(weight)
            {
                Some(bin) => {
                    let count = (counts[bin] as u64).min(node.most[bin] - 1);
                    let [mut fewer, mut more] = [node.clone(), node];
                    (fewer.most[bin], more.least[bin]) = (count, count + 1);
                    let other;
                    (node, other) = if counts[bin].fract() < 0.5 {
                        (fewer, more)
                    } else {
                        (more, fewer)
                    };
                    self.push(floor, other);
                }
                None => return self.isolate(floor, node, &counts),
            }
        }
    }

    /// Makes a leaf of the LP's whole purchase, and opens nodes for all the other purchases in `node`.
    fn isolate(&mut self, floor: u128, mut node: Node, counts: &[f64]) {
        for (bin, count) in counts.iter().enumerate() {
            let (least, most) = (node.least[bin], node.most[bin]);
            let count = (count.round() as u64).clamp(least, most);
            for (least, most) in [(least, count), (count + 1, most + 1)]
                .into_iter()
                .filter(|(least, end)| least < end)
            {
                (node.least[bin], node.most[bin]) = (least, most - 1);
                self.push(floor, node.clone());
            }
            (node.least[bin], node.most[bin]) = (count, count);
        }
        let bins = self.master.context.problem.bins.iter().zip(&node.most);
        let floor = bins
            .map(|(bin, &count)| self.master.goal.of_bin(bin) * u128::from(count))
            .sum();
        self.leaves.push(Leaf {
            counts: node.most,
            floor,
            attempts: 0,
        });
    }

    /// Tries once more to cut the order from one purchase, or to prove that it cannot be done.
    async fn retry(&mut self) {
        let context = self.master.context;
        self.leaves
            .order_by_key(|leaf| std::cmp::Reverse((leaf.attempts, leaf.floor)));
        let Some(leaf) = self.leaves.pop() else {
            return;
        };
        // Any plan within the purchase will do, and with no least numbers the LP shows how much room there is.
        self.master.limit(&vec![0; leaf.counts.len()], &leaf.counts);
        self.master
            .solve_roughly(self.cutter, leaf.floor + self.master.goal.step)
            .await;
        if self.master.floor > leaf.floor {
            return;
        }
        let (style, work) = (
            style(leaf.attempts, context, self.random),
            patience(leaf.attempts, self.dive_work),
        );
        context
            .within(
                work,
                dive(self.master.clone(), self.cutter, style, self.random),
            )
            .await;
        let is_open = leaf.floor < self.master.goal.to_beat(context);
        if is_open
            && context
                .within(work / 2, self.cutter.rules_out(&self.master.rest))
                .await
                != Some(true)
        {
            self.leaves.push(Leaf {
                attempts: leaf.attempts + 1,
                ..leaf
            });
        }
    }
}
