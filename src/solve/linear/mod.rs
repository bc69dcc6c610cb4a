//! Methods for bars.

pub mod fit;
pub mod genetic;
pub mod rffd;

use super::context::Context;
use super::options::{GaOptions, Method, RffdOptions};

/// A greedy plan at once, then the papers' methods until the bound is met.
pub async fn auto(context: &Context) {
    let suits = |method: Method| method.piece_limit().is_none_or(|limit| context.problem.pieces() <= limit);
    fit::search(context, fit::best_fit).await;
    if !context.is_proven() && suits(Method::RecursiveRffd) {
        rffd::recursive(context, RffdOptions::default()).await;
    }
    let mut random = context.random();
    while !context.is_proven() && suits(Method::Ga) {
        genetic::search(context, GaOptions::default(), &mut random).await;
    }
}
