//! Branch and bound on the number of each bin. A choice of all those numbers is a purchase.
//!
//! With several bins, the LP's bound is weak until the purchase is whole. Once it is, the LP is
//! nearly always right: either it shows that the purchase cannot hold the order, or a dive finds
//! how it does. A purchase for which neither has happened stays in the tree as a leaf and is tried
//! again, so the least bound of the open nodes and the leaves holds for the whole problem.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::dive::{Strategy, budget_for_attempt, dive};
use super::goal::Amount;
use super::master::Master;
use super::pricer::Pricer;
use super::tuning::branching::{BASE_WEIGHT, MAX_OPEN_NODES};
use super::tuning::dive::INTEGRALITY_TOLERANCE;
use crate::solve::base::{OrderedFloat, Random};
use crate::solve::problem::{BinId, PerBin};

/// All the purchases with between `min_counts` and `max_counts` of each bin.
#[derive(Clone)]
struct Node {
    min_counts: PerBin<u64>,
    max_counts: PerBin<u64>,
}

/// Open nodes are taken by their lower bound, and then the newest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    lower_bound: Amount,
    serial: Reverse<u64>,
}

/// One purchase that the LP allows, but from which no way to cut the order has been found yet.
struct Leaf {
    counts: PerBin<u64>,
    /// What the purchase adds up to in the goal's criterion.
    amount: Amount,
    attempts: u32,
}

pub struct BranchAndBound<'a, P> {
    master: Master<'a>,
    pricer: &'a mut P,
    random: &'a mut Random,
    open: BTreeMap<Priority, Node>,
    nodes_opened: u64,
    leaves: Vec<Leaf>,
    first_dive_work: u64,
}

impl Node {
    fn restricted(&self, bin: BinId, min_count: u64, max_count: u64) -> Self {
        let mut node = self.clone();
        node.min_counts[bin] = min_count;
        node.max_counts[bin] = max_count;
        node
    }
}

impl<'a, P: Pricer> BranchAndBound<'a, P> {
    /// Starts from a `root` that has been solved.
    pub fn new(
        root: Master<'a>,
        pricer: &'a mut P,
        random: &'a mut Random,
        first_dive_work: u64,
    ) -> Self {
        let supply = &root.goal.residual.supply;
        let all_purchases = Node {
            min_counts: supply.map_to(0),
            max_counts: supply.clone(),
        };
        let mut tree = Self {
            master: root,
            pricer,
            random,
            open: BTreeMap::new(),
            nodes_opened: 0,
            leaves: Vec::new(),
            first_dive_work,
        };
        tree.open_node(tree.master.lower_bound, all_purchases);
        tree
    }

    /// Runs until no purchase is left that could beat the incumbent. Its work goes half to
    /// branching and half to the leaves.
    pub async fn run(&mut self) {
        let context = self.master.context;
        let goal = self.master.goal;
        let mut branching_work = 0;
        let mut leaf_work = 0;
        loop {
            let upper_bound = goal.upper_bound(context);
            self.prune(upper_bound);
            let lower_bound = self.lower_bound().unwrap_or(upper_bound);
            goal.prove(context, lower_bound);
            if lower_bound >= upper_bound {
                return;
            }

            let start = context.spent();
            let is_branchings_turn =
                branching_work <= leaf_work && self.open.len() < MAX_OPEN_NODES;
            if (self.leaves.is_empty() || is_branchings_turn)
                && let Some((priority, node)) = self.open.pop_first()
            {
                self.plunge(priority.lower_bound, node).await;
                branching_work += context.spent() - start;
            } else {
                self.try_a_leaf().await;
                leaf_work += context.spent() - start;
            }
        }
    }

    fn open_node(&mut self, lower_bound: Amount, node: Node) {
        self.nodes_opened += 1;
        let serial = Reverse(self.nodes_opened);
        self.open.insert(
            Priority {
                lower_bound,
                serial,
            },
            node,
        );
    }

    fn prune(&mut self, upper_bound: Amount) {
        while let Some(worst) = self.open.last_entry()
            && worst.key().lower_bound >= upper_bound
        {
            worst.remove();
        }
        self.leaves.retain(|leaf| leaf.amount < upper_bound);
    }

    /// The least bound of any open node or leaf, if there is one.
    fn lower_bound(&self) -> Option<Amount> {
        let of_nodes = self.open.keys().next().map(|best| best.lower_bound);
        self.leaves
            .iter()
            .map(|leaf| leaf.amount)
            .chain(of_nodes)
            .min()
    }

    /// Follows the branch nearer to the LP's solution down to a leaf, and leaves the others open.
    async fn plunge(&mut self, mut lower_bound: Amount, mut node: Node) {
        let context = self.master.context;
        let goal = self.master.goal;
        loop {
            self.master.limit_bins(&node.min_counts, &node.max_counts);
            self.master
                .solve(self.pricer, goal.upper_bound(context), |_| {})
                .await;
            lower_bound = lower_bound.max(self.master.lower_bound);
            if lower_bound >= goal.upper_bound(context) {
                return;
            }

            let mut lp_counts = node.min_counts.map_to(0.0);
            for (pattern, level) in self.master.solution() {
                lp_counts[pattern.bin] += level;
            }
            let Some(bin) = self.branching_bin(&node, &lp_counts) else {
                self.split_off_leaf(lower_bound, node, &lp_counts);
                return;
            };
            let count = (lp_counts[bin] as u64).min(node.max_counts[bin] - 1);
            let fewer = node.restricted(bin, node.min_counts[bin], count);
            let more = node.restricted(bin, count + 1, node.max_counts[bin]);
            if lp_counts[bin].fract() < 0.5 {
                self.open_node(lower_bound, more);
                node = fewer;
            } else {
                self.open_node(lower_bound, fewer);
                node = more;
            }
        }
    }

    /// Chooses a bin whose count is fractional. Dear bins and counts far from whole are likelier.
    fn branching_bin(&mut self, node: &Node, lp_counts: &PerBin<f64>) -> Option<BinId> {
        let bin_costs = &self.master.goal.bin_costs;
        let distance_to_whole = |bin: BinId| (lp_counts[bin] - lp_counts[bin].round()).abs();
        lp_counts
            .ids()
            .filter(|&bin| node.min_counts[bin] < node.max_counts[bin])
            // Below the minimum, empty bins make the count up to a whole one.
            .filter(|&bin| lp_counts[bin] > node.min_counts[bin] as f64)
            .filter(|&bin| distance_to_whole(bin) > INTEGRALITY_TOLERANCE)
            .max_by_key(|&bin| {
                let weight = distance_to_whole(bin) * (bin_costs[bin] + BASE_WEIGHT);
                OrderedFloat(weight * (1.0 + self.random.fraction()))
            })
    }

    /// Makes a leaf of the LP's whole purchase, and opens nodes for every other purchase in `node`.
    /// Those that first differ from the leaf in some bin have either fewer of it or more.
    fn split_off_leaf(&mut self, lower_bound: Amount, mut node: Node, lp_counts: &PerBin<f64>) {
        for (bin, lp_count) in lp_counts.entries() {
            let min_count = node.min_counts[bin];
            let max_count = node.max_counts[bin];
            let count = (lp_count.round() as u64).clamp(min_count, max_count);
            if count > min_count {
                self.open_node(lower_bound, node.restricted(bin, min_count, count - 1));
            }
            if count < max_count {
                self.open_node(lower_bound, node.restricted(bin, count + 1, max_count));
            }
            node.min_counts[bin] = count;
            node.max_counts[bin] = count;
        }
        let counts = node.max_counts;
        let criterion = self.master.goal.criterion;
        let bins = self.master.context.problem.bins.entries();
        let amount = bins
            .map(|(id, bin)| criterion.of_bin(bin) * Amount::from(counts[id]))
            .sum();
        self.leaves.push(Leaf {
            counts,
            amount,
            attempts: 0,
        });
    }

    /// Takes the leaf that has been tried least, and tries to cut the order from its purchase or to
    /// prove that this cannot be done. If it does neither, the leaf goes back.
    async fn try_a_leaf(&mut self) {
        let context = self.master.context;
        let goal = self.master.goal;
        self.leaves
            .sort_by_key(|leaf| Reverse((leaf.attempts, leaf.amount)));
        let Some(mut leaf) = self.leaves.pop() else {
            return;
        };
        // Any solution within the purchase will do, and without minimums the LP shows how much room
        // there is to spare.
        self.master.limit_bins(&leaf.counts.map_to(0), &leaf.counts);
        self.master
            .solve_roughly(self.pricer, leaf.amount + goal.granularity)
            .await;
        if self.master.lower_bound > leaf.amount {
            return;
        }

        let strategy = Strategy::for_attempt(leaf.attempts, context.lane, self.random);
        let budget = budget_for_attempt(leaf.attempts, self.first_dive_work);
        context
            .within(
                budget,
                dive(self.master.clone(), self.pricer, strategy, self.random),
            )
            .await;
        if leaf.amount >= goal.upper_bound(context) {
            return;
        }

        let exact_test = self.pricer.proves_infeasible(&self.master.residual);
        let is_infeasible = context
            .within(budget / 2, exact_test)
            .await
            .unwrap_or(false);
        if !is_infeasible {
            leaf.attempts += 1;
            self.leaves.push(leaf);
        }
    }
}
