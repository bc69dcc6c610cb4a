//! Uses first or best fit as a method of its own, or to complete another method's solution.

use std::cmp::Reverse;

use super::patternwise::{Fit, first_fit};
use crate::solve::context::Context;
use crate::solve::linear::tuning::fit::FIRST_CHOICES;
use crate::solve::problem::{BinId, Problem};
use crate::solve::solution::{Layout, Residual, downsize};

const WORK_PER_PATTERN: u64 = 600;

/// Runs `fit` with several orders of preference among the bins, and offers each result.
pub async fn search(context: &Context, fit: Fit) {
    let problem = &context.problem;
    for preference in preferences(problem) {
        let layouts = fit(problem, Residual::whole(problem), &preference);
        let work = work_for(problem, &layouts);
        context.offer(downsize(problem, layouts));
        context.spend(work).await;
    }
}

/// Completes the layouts with a first fit of whatever they leave, and offers the whole.
pub fn complete(context: &Context, mut layouts: Vec<Layout>) {
    let problem = &context.problem;
    let residual = Residual::after(problem, &layouts);
    layouts.extend(first_fit(problem, residual, &problem.bins_by_unit_cost()));
    context.charge(work_for(problem, &layouts));
    context.offer(downsize(problem, layouts));
}

/// Each of the cheapest bins gets a turn in front of the others, and then the longest come first.
fn preferences(problem: &Problem) -> Vec<Vec<BinId>> {
    let cheapest_first = problem.bins_by_unit_cost();
    let mut preferences = Vec::new();
    for favourite in 0..cheapest_first.len().min(FIRST_CHOICES) {
        let mut preference = cheapest_first.clone();
        preference[..=favourite].rotate_right(1);
        preferences.push(preference);
    }
    let mut longest_first = cheapest_first;
    longest_first.sort_by_key(|&bin| Reverse(problem.bins[bin].length()));
    if !preferences.contains(&longest_first) {
        preferences.push(longest_first);
    }
    preferences
}

/// The work that it takes to make these layouts and to downsize them.
fn work_for(problem: &Problem, layouts: &[Layout]) -> u64 {
    layouts.len() as u64 * (WORK_PER_PATTERN + 4 * problem.bins.len() as u64)
}
