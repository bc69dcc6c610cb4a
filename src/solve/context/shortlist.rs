//! The incumbent, and the dearer solutions that a user who pays for fewer patterns may prefer.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::Cost;
use crate::solve::solution::{Objective, Solution};

/// A solution with the lane that found it, which settles ties the same way on every run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Entry {
    pub solution: Arc<Solution>,
    pub lane: usize,
}

/// The Pareto front of rank against number of patterns, within the cost that the user allows. It
/// does not depend on the order in which entries are added.
#[derive(Clone)]
pub struct Shortlist {
    /// The percentage of the least cost that may be spent on fewer patterns. With none, the list
    /// holds only the incumbent.
    allowance: Option<f64>,
    /// The incumbent comes first, and each further entry has fewer patterns than those before it.
    entries: Vec<Entry>,
}

impl Entry {
    fn patterns(&self) -> usize {
        self.solution.layouts.len()
    }
}

impl Shortlist {
    pub fn new(allowance: Option<f64>) -> Self {
        Self {
            allowance,
            entries: Vec::new(),
        }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn incumbent(&self) -> Option<&Arc<Solution>> {
        self.entries.first().map(|entry| &entry.solution)
    }

    /// The solution that the user gets, which is the one with the fewest patterns.
    pub fn chosen(&self) -> Option<&Arc<Solution>> {
        self.entries.last().map(|entry| &entry.solution)
    }

    pub fn pays_for_fewer_patterns(&self) -> bool {
        self.allowance.is_some()
    }

    /// The most that the chosen solution may cost.
    pub fn cost_limit(&self) -> Cost {
        let least = self
            .incumbent()
            .map_or(Cost::ZERO, |incumbent| incumbent.objective.cost);
        let extra = least.to_f64() * self.allowance.unwrap_or(0.0) / 100.0;
        least + Cost(extra as u128)
    }

    /// Whether a solution with this objective could be listed, if its handling were good enough.
    pub fn admits(&self, objective: Objective) -> bool {
        let Some(incumbent) = self.incumbent() else {
            return true;
        };
        if objective <= incumbent.objective {
            return true;
        }
        self.pays_for_fewer_patterns()
            && objective.missing == incumbent.objective.missing
            && objective.cost <= self.cost_limit()
    }

    /// Adds an entry unless another dominates it, and returns whether it was added.
    pub fn add(&mut self, entry: &Entry) -> bool {
        let order = |entry: &Entry| (entry.solution.rank(), entry.lane);
        let Err(place) = self.entries.binary_search_by_key(&order(entry), order) else {
            return false;
        };
        if let Some(better) = self.entries[..place].last() {
            let is_worth_its_cost = self.pays_for_fewer_patterns()
                && entry.patterns() < better.patterns()
                && self.admits(entry.solution.objective);
            if !is_worth_its_cost {
                return false;
            }
        }
        // The new entry may dominate those behind it, so each has to earn its place again.
        let worse_entries = self.entries.split_off(place);
        self.entries.push(entry.clone());
        for worse in &worse_entries {
            self.add(worse);
        }
        true
    }
}
