//! `enumerate`, the "patent algorithm" of the timber papers: try each purchase in rising order of cost, and take the
//! first that holds every piece. With an exact packing test it is exact, on small lots. `auto` also uses it to re-pack
//! a few bars at a time.

mod fillings;
mod packer;
mod purchases;
pub mod repack;

use super::fit;
use crate::solve::bound::Bound;
use crate::solve::context::Context;
use crate::solve::remainder::Remainder;
use crate::solve::solution::{Layout, Outlay};
pub use packer::Packer;
use purchases::Purchases;

/// Past this many pieces an exact test seldom ends, and `auto` does not try one.
pub const PROMISING_PIECES: u64 = 150;

/// The method on its own. It starts from a greedy plan, so that it has one whenever it is stopped.
pub async fn search(context: &Context) {
    fit::search(context, fit::first_fit).await;
    solve_whole(context).await;
}

/// Improves the best plan until no better outlay exists, and proves that.
pub async fn solve_whole(context: &Context) {
    let Some(outlay) = context.outlay() else {
        return;
    };
    let rest = Remainder::whole(&context.problem);
    improve(
        context,
        &rest,
        outlay,
        |layouts| fit::complete(context, layouts),
        |bound| context.prove(bound),
    )
    .await;
}

/// Looks for ways to cut `rest` that beat `known`, and passes each to `found`. The last is the best there is.
async fn improve(
    context: &Context,
    rest: &Remainder,
    mut known: Outlay,
    mut found: impl FnMut(Vec<Layout>),
    prove: impl Fn(Bound),
) {
    let problem = &context.problem;
    let measure = rest
        .wanted()
        .map(|(item, demand)| problem.items[item].measure * u128::from(demand))
        .sum();
    let mut packer = Packer::new(context, rest);
    while known.missing > 0
        && let Some(layouts) = packer.pack(&rest.supply, known.missing - 1).await
    {
        known = Outlay {
            missing: measure,
            ..Outlay::default()
        }
        .with(problem, &layouts);
        found(layouts);
    }
    prove(Bound {
        missing: known.missing,
        cost: 0,
    });

    let mut purchases = Purchases::new(context, rest, packer.length_to_cut(known.missing), known);
    while let Some((cost, counts)) = purchases.next().await {
        prove(Bound {
            missing: 0,
            cost: if known.missing == 0 { cost } else { 0 },
        });
        if let Some(layouts) = packer.pack(&counts, known.missing).await {
            return found(layouts);
        }
    }
    if known.missing == 0 && purchases.were_all_given() {
        prove(Bound {
            missing: 0,
            cost: known.cost,
        });
    }
}
