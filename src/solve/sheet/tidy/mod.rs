//! Improves a solution's handling without changing its objective: fewer patterns, larger offcuts
//! and simpler cuts.

mod neaten;
mod setups;

use super::workspace::Workspace;
use crate::solve::base::Random;
use crate::solve::context::Context;

/// Tidies the draft and offers the result. It takes a third more than `budget`.
pub async fn tidy_draft(workspace: &Workspace<'_>, budget: u64, random: &mut Random) {
    let context = workspace.context;
    let layouts = workspace.draft().layouts.clone();
    let layouts = setups::reduce(context, layouts, budget / 3, random).await;
    neaten::neaten(context, layouts, budget, random).await;
}

/// Does the same for a solution from the shortlist, which may have been tidied before. Where the
/// user pays for fewer patterns, it takes four times `budget`.
pub async fn tidy_again(context: &Context, budget: u64, random: &mut Random) {
    let layouts = random
        .pick(context.shortlist().entries())
        .solution
        .layouts
        .clone();
    let setups_budget = if context.pays_for_fewer_patterns() {
        3 * budget
    } else {
        budget / 3
    };
    let layouts = setups::reduce(context, layouts, setups_budget, random).await;
    neaten::neaten(context, layouts, budget, random).await;
}
