//! Once the outlay is settled, what the shop cares for: a large offcut, few patterns, and simple cuts.

mod neaten;
mod setups;

use super::drafts::Drafts;
use crate::solve::random::Random;

/// Works on the best draft for a third more than `work`, and offers the result.
pub async fn draft(drafts: &Drafts<'_>, work: u64, random: &mut Random) {
    let layouts = drafts.best().layouts.clone();
    let layouts = setups::reduce(drafts.context, layouts, work / 3, random).await;
    neaten::search(drafts.context, layouts, work, random).await;
}

/// The same for a plan that has been offered, and so perhaps tidied, before. It takes four times `work` where the
/// user pays for fewer patterns.
pub async fn again(drafts: &Drafts<'_>, work: u64, random: &mut Random) {
    let context = drafts.context;
    let layouts = random
        .pick(context.shortlist().findings())
        .solution
        .layouts
        .clone();
    let share = if context.shortlist().trades_cost() {
        3 * work
    } else {
        work / 3
    };
    let layouts = setups::reduce(context, layouts, share, random).await;
    neaten::search(context, layouts, work, random).await;
}
