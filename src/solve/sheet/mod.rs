//! Methods for sheets.

mod greedy;
pub mod mpga;
mod shelf;

use super::context::Context;
use super::options::{Method, MpgaOptions};

/// A greedy plan at once, then the paper's method until the bound is met.
pub async fn auto(context: &Context) {
    greedy::search(context).await;
    let mut random = context.random();
    while !context.is_proven() && Method::Mpga.piece_limit().is_none_or(|limit| context.problem.pieces() <= limit) {
        mpga::search(context, MpgaOptions::default(), &mut random).await;
    }
}
