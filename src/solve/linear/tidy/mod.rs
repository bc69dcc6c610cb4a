//! Improves a solution's handling without changing its objective: waste is gathered into long
//! offcuts, and patterns are made fewer.

mod gather;
mod setups;

use crate::solve::base::Random;
use crate::solve::context::Context;

/// Takes at most about `budget`, and less on a small lot.
pub async fn tidy(context: &Context, budget: u64, random: &mut Random) {
    context
        .within(budget / 2, gather::search(context, random))
        .await;
    context
        .within(budget / 2, setups::search(context, random))
        .await;
}
