//! The best solution, and those that a user who pays for fewer patterns might prefer to it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::solution::{Outlay, Solution};

/// A solution with the lane that found it, which settles ties the same way on every run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Finding {
    pub solution: Arc<Solution>,
    pub lane: usize,
}

/// The outcome does not depend on the order in which findings are added.
#[derive(Clone)]
pub struct Shortlist {
    /// The percentage of the least cost that may be spent on fewer patterns.
    allowance: Option<f64>,
    /// The best first. Each further one has fewer patterns than those before it.
    findings: Vec<Finding>,
}

impl Shortlist {
    pub fn new(allowance: Option<f64>) -> Self {
        Self {
            allowance,
            findings: Vec::new(),
        }
    }

    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    pub fn best(&self) -> Option<&Arc<Solution>> {
        self.findings.first().map(|finding| &finding.solution)
    }

    /// The one that the user gets.
    pub fn chosen(&self) -> Option<&Arc<Solution>> {
        self.findings.last().map(|finding| &finding.solution)
    }

    pub fn trades_cost(&self) -> bool {
        self.allowance.is_some()
    }

    /// The most that the chosen solution may cost.
    pub fn cost_limit(&self) -> u128 {
        let least = self.best().map_or(0, |best| best.outlay.cost);
        least + (least as f64 * self.allowance.unwrap_or(0.0) / 100.0) as u128
    }

    /// Whether a solution of this outlay could be listed.
    pub fn admits(&self, outlay: Outlay) -> bool {
        self.best().is_none_or(|best| {
            outlay <= best.outlay
                || self.trades_cost()
                    && outlay.missing == best.outlay.missing
                    && outlay.cost <= self.cost_limit()
        })
    }

    /// Returns whether it was listed.
    pub fn add(&mut self, finding: &Finding) -> bool {
        let order = |finding: &Finding| (finding.solution.rank(), finding.lane);
        let Err(place) = self.findings.binary_search_by_key(&order(finding), order) else {
            return false;
        };
        let patterns = |finding: &Finding| finding.solution.layouts.len();
        if let Some(better) = self.findings[..place].last()
            && !(self.trades_cost()
                && patterns(finding) < patterns(better)
                && self.admits(finding.solution.outlay))
        {
            return false;
        }
        let worse = self.findings.split_off(place);
        self.findings.push(finding.clone());
        worse.iter().for_each(|worse| _ = self.add(worse));
        true
    }
}
